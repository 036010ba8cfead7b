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

  <artifactId>mo-jackson</artifactId>
  <version>${revision}</version>

  <name>funjvm mo-jackson</name>
  <description>Reads and writes Option, Result, Either and sequences as JSON with Jackson 3.</description>

  <properties>
    <revision>${mo-jackson.version}</revision>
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
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
