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

  <artifactId>generator</artifactId>

  <name>funjvm site generator</name>
  <description>The example runner, the page generator and the demo programs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>lo</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>mo-jackson</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>mo-jackson2</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.funjvm</groupId>
      <artifactId>mo-spring</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
      <scope>runtime</scope>
    </dependency>
    <!-- For the pairs on the comparison page. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.vavr</groupId>
      <artifactId>vavr</artifactId>
      <version>1.0.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
