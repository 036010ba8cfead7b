<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.funjvm</groupId>
  <artifactId>released</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <description>Compares released.jar with current.jar in the folder that .ci/compatibility gives it.</description>

  <build>
    <directory>${jars}/report</directory>
    <defaultGoal>japicmp:cmp</defaultGoal>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${jars}/released.jar</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${jars}/current.jar</path>
            </file>
          </newVersion>
          <parameter>
            <excludes>
              <exclude>dev.funjvm.*.internal</exclude>
              <!-- The lambdas of inline functions. Kotlin gives each caller a copy, so nothing links to them. -->
              <exclude>dev.funjvm.kotlin.*Kt$*</exclude>
              <exclude>dev.funjvm.kotlin.*$$inlined$*</exclude>
              <!-- Records in package-private interfaces: public in their class files, but no program can name them. -->
              <exclude>dev.funjvm.mo.effect.Outcome$*</exclude>
              <exclude>dev.funjvm.mo.effect.Program$*</exclude>
            </excludes>
            <skipPomModules>false</skipPomModules>
            <ignoreMissingClassesByRegularExpressions>
              <expression>(?!dev\.funjvm\.).*</expression>
              <expression>.*\.internal\..*</expression>
            </ignoreMissingClassesByRegularExpressions>
            <onlyModified>true</onlyModified>
            <!-- Raised for a new class that implements an old interface. A new abstract method is still caught. -->
            <overrideCompatibilityChangeParameters>
              <overrideCompatibilityChangeParameter>
                <compatibilityChange>METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE</compatibilityChange>
                <binaryCompatible>true</binaryCompatible>
                <sourceCompatible>true</sourceCompatible>
                <semanticVersionLevel>MINOR</semanticVersionLevel>
              </overrideCompatibilityChangeParameter>
            </overrideCompatibilityChangeParameters>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
