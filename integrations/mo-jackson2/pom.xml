<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.funjvm</groupId>
    <artifactId>funjvm-parent</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>mo-jackson2</artifactId>
  <version>${revision}</version>

  <name>funjvm mo-jackson2</name>
  <description>Reads and writes Option, Result, Either and sequences as JSON with Jackson 2.</description>

  <properties>
    <revision>${mo-jackson2.version}</revision>
    <shared>${project.build.directory}/generated-sources/jackson2</shared>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>mo</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>iter</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <!-- Optional, which the tests compare our containers with. -->
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jdk8</artifactId>
      <version>${jackson2.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!--
    The logic and its tests are written once, in mo-jackson. The build copies them into this module's package, with the
    class names of renames.properties, and compiles them with the layer in src/, which stands in for mo-jackson's.
  -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${shared}"/>
                <copy todir="${shared}/main/java/dev/funjvm/mo/jackson2" preservelastmodified="true">
                  <fileset dir="${project.basedir}/../mo-jackson/src/main/java/dev/funjvm/mo/jackson"
                           excludes="Dialect.java Registry.java MoModule.java package-info.java"/>
                </copy>
                <copy todir="${shared}/test/java/dev/funjvm/mo/jackson2" preservelastmodified="true">
                  <fileset dir="${project.basedir}/../mo-jackson/src/test/java/dev/funjvm/mo/jackson"
                           excludes="Mappers.java"/>
                </copy>
                <replace dir="${shared}" replacefilterfile="${project.basedir}/renames.properties" encoding="UTF-8"
                         preserveLastModified="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>shared-main</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>${shared}/main/java</sources>
            </configuration>
          </execution>
          <execution>
            <id>shared-tests</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>${shared}/test/java</sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
