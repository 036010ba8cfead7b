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

  <artifactId>playground</artifactId>

  <name>funjvm playground</name>
  <description>Serves the site with an editor on every example, and runs what the reader writes.</description>

  <dependencies>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>fun-interop-kotlin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-compiler-embeddable</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-serialization-compiler-plugin-embeddable</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-coroutines-core-jvm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-serialization-json-jvm</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>9.9.1</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Unpacks CodeMirror's modules, which head.html names with their versions. docs-site/site turns it on. -->
    <profile>
      <id>editor</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>generate-resources</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <artifactItems>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>codemirror__commands</artifactId><version>6.10.4</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>codemirror__language</artifactId><version>6.12.4</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>codemirror__legacy-modes</artifactId><version>6.5.1</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>codemirror__state</artifactId><version>6.7.1</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>codemirror__view</artifactId><version>6.43.7</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>crelt</artifactId><version>1.0.7</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>lezer__common</artifactId><version>1.5.2</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>lezer__highlight</artifactId><version>1.2.3</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>marijn__find-cluster-break</artifactId><version>1.0.3</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>style-mod</artifactId><version>4.1.3</version></artifactItem>
                    <artifactItem><groupId>org.webjars.npm</groupId><artifactId>w3c-keyname</artifactId><version>2.2.8</version></artifactItem>
                  </artifactItems>
                  <includes>**/*.js,**/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}</outputDirectory>
                  <overWriteReleases>true</overWriteReleases>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
