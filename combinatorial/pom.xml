<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ballast</groupId>
    <artifactId>ballast-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ballast-combinatorial</artifactId>
  <description>Worst-case evaluation, dominance, bounds and the solvers that need no LP.</description>

  <properties>
    <module.name>dev.ballast.combinatorial</module.name>
    <ballast.testsSideBySide>true</ballast.testsSideBySide>
    <ballast.testJit>4</ballast.testJit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ballast</groupId>
      <artifactId>ballast-solver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ballast</groupId>
      <artifactId>ballast-data</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ballast</groupId>
      <artifactId>ballast-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
