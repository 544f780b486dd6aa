<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wallcheck</groupId>
    <artifactId>wallcheck</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>wallcheck-check</artifactId>
  <description>The check's entry point: settings, IFC to building, and the writers.</description>

  <dependencies>
    <dependency>
      <groupId>org.wallcheck</groupId>
      <artifactId>wallcheck-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wallcheck</groupId>
      <artifactId>wallcheck-ifc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.21.9</version>
    </dependency>
    <dependency>
      <groupId>org.wallcheck</groupId>
      <artifactId>wallcheck-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
