<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wallcheck</groupId>
    <artifactId>wallcheck</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>wallcheck-app</artifactId>
  <description>The command line and the upload page.</description>

  <dependencies>
    <dependency>
      <groupId>org.wallcheck</groupId>
      <artifactId>wallcheck-check</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wallcheck</groupId>
      <artifactId>wallcheck-ifcopenshell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wallcheck</groupId>
      <artifactId>wallcheck-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
