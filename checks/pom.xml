<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.funjvm</groupId>
    <artifactId>funjvm-parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>checks</artifactId>

  <name>funjvm checks</name>
  <description>Tests that span the libraries: the direction of imports, the API dumps, returned collections and stored data.</description>

  <dependencies>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>generator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>fun-interop-kotlin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>mo-jackson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>mo-jackson2</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-metadata-jvm</artifactId>
      <version>${kotlin.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-coroutines-core-jvm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
