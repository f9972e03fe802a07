<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.shearline</groupId>
    <artifactId>shearline-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>shearline-cli</artifactId>
  <description>The shearline command.</description>

  <dependencies>
    <dependency>
      <groupId>org.shearline</groupId>
      <artifactId>shearline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shearline</groupId>
      <artifactId>shearline-engine</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.shearline</groupId>
      <artifactId>shearline-report</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/shearline.jar</outputFile>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.shearline.cli.Main</mainClass>
                  <manifestEntries>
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

  <profiles>
    <!-- So that the launcher's first build does not download what only the tests use. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.tngtech.archunit</groupId>
          <artifactId>archunit</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <!-- veraPDF and DSS judge the reports in tests. Their licenses keep them out of the jar. -->
          <groupId>org.verapdf</groupId>
          <artifactId>validation-model</artifactId>
          <version>1.28.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>eu.europa.ec.joinup.sd-dss</groupId>
          <artifactId>dss-pades-pdfbox</artifactId>
          <version>${dss.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>eu.europa.ec.joinup.sd-dss</groupId>
          <artifactId>dss-validation</artifactId>
          <version>${dss.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>eu.europa.ec.joinup.sd-dss</groupId>
          <artifactId>dss-cms-object</artifactId>
          <version>${dss.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>eu.europa.ec.joinup.sd-dss</groupId>
          <artifactId>dss-policy-jaxb</artifactId>
          <version>${dss.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>eu.europa.ec.joinup.sd-dss</groupId>
          <artifactId>dss-utils-apache-commons</artifactId>
          <version>${dss.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>eu.europa.ec.joinup.sd-dss</groupId>
          <artifactId>dss-crl-parser-stream</artifactId>
          <version>${dss.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
