<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>client</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- The same folder as the distribution's, so that one is unpacked over the other. -->
  <baseDirectory>wallcheck-${project.version}</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${bundle}</directory>
      <outputDirectory>bimserver</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
