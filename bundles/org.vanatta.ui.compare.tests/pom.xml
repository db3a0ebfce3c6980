<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanatta</groupId>
    <artifactId>workbench-tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../releng/workbench-tests</relativePath>
  </parent>
  <artifactId>org.vanatta.ui.compare.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>[test-bundle] Van Atta Studio Comparisons Tests</name>
</project>
