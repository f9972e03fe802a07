<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.shearline</groupId>
    <artifactId>shearline-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>shearline-plugin</artifactId>
  <description>The engine and the report in one jar, with their libraries renamed so that a host may bring its own.</description>

  <dependencies>
    <dependency>
      <groupId>org.shearline</groupId>
      <artifactId>shearline-api</artifactId>
    </dependency>
    <!-- Optional, because they are inside the jar: a host must not be handed them a second time. -->
    <dependency>
      <groupId>org.shearline</groupId>
      <artifactId>shearline-engine</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.shearline</groupId>
      <artifactId>shearline-report</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Or a second build would shade the first one's jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <excludes>
                  <exclude>org.shearline:shearline-api</exclude>
                </excludes>
              </artifactSet>
              <relocations>
                <!-- Shade renames the classes for later releases of Java, but leaves their files where they were. -->
                <relocation>
                  <pattern>^META-INF/versions/(\d+)/</pattern>
                  <shadedPattern>META-INF/versions/$1/org/shearline/shaded/</shadedPattern>
                  <rawString>true</rawString>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.</pattern>
                  <shadedPattern>org.shearline.shaded.com.fasterxml.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.</pattern>
                  <shadedPattern>org.shearline.shaded.com.google.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.lowagie.</pattern>
                  <shadedPattern>org.shearline.shaded.com.lowagie.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>font-fallback/</pattern>
                  <shadedPattern>org/shearline/shaded/font-fallback/</shadedPattern>
                  <rawString>true</rawString>
                </relocation>
                <relocation>
                  <pattern>freemarker.</pattern>
                  <shadedPattern>org.shearline.shaded.freemarker.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.bouncycastle.</pattern>
                  <shadedPattern>org.shearline.shaded.org.bouncycastle.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.locationtech.</pattern>
                  <shadedPattern>org.shearline.shaded.org.locationtech.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.yaml.</pattern>
                  <shadedPattern>org.shearline.shaded.org.yaml.</shadedPattern>
                </relocation>
              </relocations>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Automatic-Module-Name>org.shearline.plugin</Automatic-Module-Name>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
