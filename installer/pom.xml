<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hcif</groupId>
    <artifactId>hcif-studio</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hcif-installer</artifactId>
  <name>hCIF Studio installer</name>
  <description>Self-contained packages, built with jlink and jpackage.</description>
  <packaging>pom</packaging>

  <properties>
    <license-plugin.version>2.7.1</license-plugin.version>
  </properties>

  <profiles>
    <!-- Off unless asked for: packaging takes minutes, and needs the platform's own packaging tools. -->
    <profile>
      <id>installer</id>
      <dependencies>
        <dependency>
          <groupId>org.hcif</groupId>
          <artifactId>hcif-app</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>${license-plugin.version}</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <acceptPomPackaging>true</acceptPomPackaging>
                  <excludedGroups>org\.hcif</excludedGroups>
                  <excludedScopes>test</excludedScopes>
                  <failOnMissing>true</failOnMissing>
                  <force>true</force>
                  <outputDirectory>${project.build.directory}/notices</outputDirectory>
                  <sortArtifactByName>true</sortArtifactByName>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>unpack-dependencies</goal>
                </goals>
                <configuration>
                  <excludeGroupIds>org.hcif</excludeGroupIds>
                  <includeScope>runtime</includeScope>
                  <includes>**/*LICENSE*,**/*NOTICE*,**/license*,about*.html</includes>
                  <excludes>**/*.class</excludes>
                  <outputDirectory>${project.build.directory}/notices</outputDirectory>
                  <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
                </configuration>
              </execution>
              <!-- Many libraries name a licence and do not ship it. This plugin's jar has the texts. -->
              <execution>
                <id>licence-texts</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.codehaus.mojo</groupId>
                      <artifactId>license-maven-plugin</artifactId>
                      <version>${license-plugin.version}</version>
                      <includes>META-INF/licenses/**</includes>
                      <outputDirectory>${project.build.directory}/licence-texts</outputDirectory>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant antfile="${project.basedir}/build.xml" inheritAll="false">
                      <property name="version" value="${project.version}"/>
                    </ant>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
