<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wallcheck</groupId>
    <artifactId>wallcheck</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>wallcheck-work</artifactId>
  <description>The threads and the cancelling that the reader and the engine share.</description>
</project>
