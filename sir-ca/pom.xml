<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sirsim</groupId>
    <artifactId>sir</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>sir-ca</artifactId>
  <description>The automata: grid, patches, contact network and hospital.</description>

  <dependencies>
    <dependency>
      <groupId>org.sirsim</groupId>
      <artifactId>sir-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
