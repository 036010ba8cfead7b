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
    <translated>${project.build.directory}/generated-sources/jackson2</translated>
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
  </dependencies>

  <!--
    All but the module's class is mo-jackson's source, tests included, translated to Jackson 2's names by the table below.
    Edit it there. Code that uses another name on which the two differ fails to compile here until the table has it.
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
                <delete dir="${translated}"/>
                <copy todir="${translated}" encoding="UTF-8" preservelastmodified="true">
                  <fileset dir="${project.basedir}/../mo-jackson/src" includes="**/jackson/*.java"
                           excludes="**/MoModule.java,**/package-info.java"/>
                  <regexpmapper from="(.*)/jackson/(.*)" to="\1/jackson2/\2" handledirsep="true"/>
                  <filterchain><tokenfilter><filetokenizer/>
                    <!-- Packages. -->
                    <replaceregex flags="g" pattern="funjvm\.mo\.jackson\b" replace="funjvm.mo.jackson2"/>
                    <replaceregex flags="g" pattern="tools\.jackson\.core\.JacksonException"
                                  replace="java.io.IOException"/>
                    <replaceregex flags="g" pattern="tools\.jackson\." replace="com.fasterxml.jackson."/>
                    <replaceregex flags="g" pattern="deser\.bean\." replace="deser.impl."/>
                    <replaceregex flags="g" pattern="databind\.DefaultTyping"
                                  replace="databind.ObjectMapper.DefaultTyping"/>
                    <replaceregex flags="g" pattern="ser\.std\.StdContainerSerializer"
                                  replace="ser.ContainerSerializer"/>
                    <!-- Types. -->
                    <replaceregex flags="g" pattern="\bJacksonException\b" replace="IOException"/>
                    <replaceregex flags="g" pattern="\bDatabindException\b" replace="JsonMappingException"/>
                    <replaceregex flags="g" pattern="\bJacksonModule\b" replace="Module"/>
                    <replaceregex flags="g" pattern="\bValue(Serializer|Deserializer)\b" replace="Json\1"/>
                    <replaceregex flags="g" pattern="\bValueDeserializerModifier\b" replace="BeanDeserializerModifier"/>
                    <replaceregex flags="g" pattern="\bStdContainerSerializer\b" replace="ContainerSerializer"/>
                    <replaceregex flags="g" pattern="\bSerializationContext\b" replace="SerializerProvider"/>
                    <replaceregex flags="g" pattern="\bBeanDescription\.Supplier\b" replace="BeanDescription"/>
                    <!-- Members. -->
                    <replaceregex flags="g" pattern="\bPROPERTY_NAME\b" replace="FIELD_NAME"/>
                    <replaceregex flags="g" pattern="\.writeName\(" replace=".writeFieldName("/>
                    <replaceregex flags="g" pattern="\.write(Object|String)Property" replace=".write\1Field"/>
                    <replaceregex flags="g" pattern="\.getString\(" replace=".getText("/>
                    <replaceregex flags="g" pattern="\.addHandler\(" replace=".addDeserializationProblemHandler("/>
                    <replaceregex flags="g" pattern="\.addDeserializerModifier\("
                                  replace=".addBeanDeserializerModifier("/>
                    <replaceregex flags="g" pattern="\bbean\.get\(\)" replace="bean"/>
                    <replaceregex flags="g" pattern="context\.findTypeDeserializer"
                                  replace="context.getConfig().findTypeDeserializer"/>
                    <!-- Parameters that Jackson 2 lacks. -->
                    <replaceregex flags="g" pattern=",\s+(JsonFormat\.@Nullable Value )?format\b" replace=""/>
                    <replaceregex flags="g" pattern="(writeType\w+\(json), context" replace="\1"/>
                    <replaceregex flags="g" pattern="(asParserOnFirstToken\()context" replace="\1"/>
                    <replaceregex flags="g" pattern="(unwrappingDeserializer\()[\w\s]+," replace="\1"/>
                    <!-- Jackson 2 calls createContextual only through an interface. -->
                    <replaceregex flags="g" pattern="(?s)(extends \w+Serializer&lt;Object>)(?=.*createContextual)"
                                  replace="\1 implements com.fasterxml.jackson.databind.ser.ContextualSerializer"/>
                    <replaceregex flags="g" pattern="(?s)(extends \w+Deserializer&lt;Object>)(?=.*createContextual)"
                                  replace="\1 implements com.fasterxml.jackson.databind.deser.ContextualDeserializer"/>
                    <!-- Its serializers are Serializable, but a mapper never serializes them. -->
                    <replaceregex flags="g" pattern="(?m)^( *)((private static )?final class \S+ extends \w+erializer\b)"
                                  replace="\1@SuppressWarnings(&quot;serial&quot;) \2"/>
                  </tokenfilter></filterchain>
                </copy>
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
            <id>translated-main</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>${translated}/main/java</sources>
            </configuration>
          </execution>
          <execution>
            <id>translated-tests</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>${translated}/test/java</sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
