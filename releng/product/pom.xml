<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanatta</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>product</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Van Atta Studio product</name>

  <properties>
    <assemble.target>linux</assemble.target>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <id>materialize</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>assemble</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <ant antfile="assemble.xml" target="${assemble.target}">
                  <property name="root" value="${root}"/>
                  <property name="version" value="${unqualifiedVersion}"/>
                  <property name="build" value="${qualifiedVersion}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>packages</id>
      <properties>
        <assemble.target>packages</assemble.target>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments combine.children="append">
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
              </environments>
              <!-- The tests' requirement of Linux's SWT cannot be met on these. -->
              <dependency-resolution combine.self="override"/>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>openblas</id>
                <phase>initialize</phase>
                <goals><goal>copy</goal></goals>
                <configuration>
                  <outputDirectory>target/native</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>javacpp</artifactId>
                      <version>${javacpp.version}</version>
                      <classifier>windows-x86_64</classifier>
                      <destFileName>javacpp-windows.jar</destFileName>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>openblas</artifactId>
                      <version>${openblas.version}</version>
                      <classifier>windows-x86_64</classifier>
                      <destFileName>openblas-windows.jar</destFileName>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>javacpp</artifactId>
                      <version>${javacpp.version}</version>
                      <classifier>macosx-arm64</classifier>
                      <destFileName>javacpp-macosx.jar</destFileName>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>openblas</artifactId>
                      <version>${openblas.version}</version>
                      <classifier>macosx-arm64</classifier>
                      <destFileName>openblas-macosx.jar</destFileName>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
