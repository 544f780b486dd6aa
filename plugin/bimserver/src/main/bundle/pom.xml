<?xml version="1.0" encoding="UTF-8"?>
<!-- BIMserver reads this file raw, and resolves its dependencies at every start. The jar holds them all, so it lists none. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.wallcheck</groupId>
  <artifactId>wallcheck-plugin</artifactId>
  <version>${project.version}</version>
  <name>Wallcheck</name>
  <description>Checks the block walls of each new revision.</description>
  <organization>
    <name>Wallcheck</name>
  </organization>
</project>
