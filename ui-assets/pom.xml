<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hcif</groupId>
    <artifactId>hcif-studio</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hcif-ui-assets</artifactId>
  <name>hCIF Studio ui-assets</name>
  <description>Themes, fonts, icons, example models and help.</description>

  <dependencies>
    <!-- Only for the DejaVu font files in it; it holds no code. -->
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.1.1</version>
    </dependency>
  </dependencies>
</project>
