<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>src/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <!-- These keep their paths, so that the manual's commands and links hold here too. -->
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>CITATION.cff</include>
        <include>CONTRIBUTING.md</include>
        <include>docs/**</include>
        <include>data/examples/**</include>
        <include>experiments/configs/**</include>
        <include>experiments/examples/*.*</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/README.md</source>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
