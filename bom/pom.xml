<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.funjvm</groupId>
    <artifactId>funjvm-parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>bom</artifactId>
  <version>${revision}</version>
  <packaging>pom</packaging>

  <name>funjvm BOM</name>
  <description>Versions of the funjvm libraries that work together.</description>

  <properties>
    <revision>${bom.version}</revision>
    <unpublished>false</unpublished>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.funjvm</groupId>
        <artifactId>mo</artifactId>
        <version>${mo.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.funjvm</groupId>
        <artifactId>iter</artifactId>
        <version>${iter.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.funjvm</groupId>
        <artifactId>lo</artifactId>
        <version>${lo.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.funjvm</groupId>
        <artifactId>mo-jackson</artifactId>
        <version>${mo-jackson.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.funjvm</groupId>
        <artifactId>mo-jackson2</artifactId>
        <version>${mo-jackson2.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.funjvm</groupId>
        <artifactId>mo-spring</artifactId>
        <version>${mo-spring.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.funjvm</groupId>
        <artifactId>fun-interop-kotlin</artifactId>
        <version>${fun-interop-kotlin.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <pomElements>
            <!-- The entries above, without those that the parent manages for the build. -->
            <dependencyManagement>extended_interpolate</dependencyManagement>
            <profiles>remove</profiles>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Maven Central takes a signed release as one zip in the layout of a repository, without its indexes. -->
    <profile>
      <id>bundle</id>
      <activation>
        <property>
          <name>gpg.keyname</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>deploy</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <zip destfile="${release.folder}/bundle.zip" basedir="${release.folder}/repository"
                         excludes="**/maven-metadata.xml*"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
