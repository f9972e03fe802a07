<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.shearline</groupId>
    <artifactId>shearline-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shearline-plugin-sample</artifactId>
  <description>A small host program.</description>

  <dependencies>
    <dependency>
      <groupId>org.shearline</groupId>
      <artifactId>shearline-api</artifactId>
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
</project>
