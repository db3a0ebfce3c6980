<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what p2 has installed into the folders and archives that users get. -->
<project name="assemble">
  <property name="installed" location="target/products/org.vanatta.studio"/>
  <property name="packages" location="${root}/releng/packages"/>

  <!-- One bundle as a plain jar. Signatures are left out: checking them slows every start, and
       the JVM does not share the classes of a signed jar. -->
  <macrodef name="plain">
    <attribute name="home"/>
    <attribute name="bundle"/>
    <sequential>
      <zip destfile="@{home}/cli/@{bundle}.jar" compress="false" filesonly="true" whenempty="fail">
        <zipfileset excludes="META-INF/*.MF META-INF/*.SF META-INF/*.RSA">
          <fileset dir="@{home}/plugins" includes="@{bundle}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <!-- Writes a bundle's jar again, in its place. -->
  <macrodef name="repack">
    <attribute name="home" default="target/linux/vanatta-studio"/>
    <attribute name="bundle"/>
    <attribute name="compress" default="true"/>
    <attribute name="without" default=""/>
    <sequential>
      <local name="jar"/>
      <pathconvert property="jar"><fileset dir="@{home}/plugins" includes="@{bundle}_*.jar"/></pathconvert>
      <zip destfile="${jar}.plain" compress="@{compress}">
        <zipfileset src="${jar}" excludes="@{without}"/>
      </zip>
      <move file="${jar}.plain" tofile="${jar}"/>
    </sequential>
  </macrodef>

  <!-- The command line's class path: it starts a second or two sooner without OSGi. -->
  <macrodef name="commandline">
    <attribute name="home"/>
    <sequential>
      <plain home="@{home}" bundle="org.vanatta.cli"/>
      <plain home="@{home}" bundle="org.vanatta.analysis"/>
      <plain home="@{home}" bundle="org.vanatta.model"/>
      <plain home="@{home}" bundle="org.vanatta.exchange"/>
      <plain home="@{home}" bundle="org.vanatta.figures"/>
      <plain home="@{home}" bundle="org.vanatta.charts"/>
      <plain home="@{home}" bundle="org.eclipse.emf.common"/>
      <plain home="@{home}" bundle="org.eclipse.emf.ecore"/>
      <plain home="@{home}" bundle="org.eclipse.emf.ecore.xmi"/>
      <plain home="@{home}" bundle="org.apache.commons.math3"/>
      <plain home="@{home}" bundle="org.apache.commons.commons-csv"/>
      <plain home="@{home}" bundle="org.apache.commons.commons-io"/>
      <plain home="@{home}" bundle="org.apache.commons.commons-codec"/>
      <plain home="@{home}" bundle="com.fasterxml.jackson.core.jackson-core"/>
      <plain home="@{home}" bundle="picocli"/>
      <zip destfile="@{home}/cli/org.vanatta.solver.jar" compress="false" whenempty="fail">
        <mappedresources>
          <fileset dir="@{home}/plugins" includes="org.vanatta.solver_*/org/**"/>
          <cutdirsmapper dirs="1"/>
        </mappedresources>
      </zip>
    </sequential>
  </macrodef>

  <macrodef name="layout">
    <attribute name="os"/>
    <attribute name="from"/>
    <sequential>
      <local name="home"/>
      <property name="home" location="target/@{os}/vanatta-studio"/>
      <delete dir="${home}"/>
      <copy todir="${home}">
        <fileset dir="${installed}/@{from}"
            includes="plugins/** configuration/config.ini configuration/**/bundles.info"/>
        <fileset dir="${root}" includes="LICENSE NOTICE.md README.md docs/** examples/**"/>
      </copy>
      <echo file="${home}/configuration/build">${build}${line.separator}</echo>
      <!-- The JVM itself loads these two bundles, so they lose their signatures too. -->
      <repack home="${home}" bundle="org.eclipse.osgi" without="META-INF/*.SF META-INF/*.RSA"/>
      <repack home="${home}" bundle="org.eclipse.equinox.launcher" without="META-INF/*.SF META-INF/*.RSA"/>
      <commandline home="${home}"/>
    </sequential>
  </macrodef>

  <!-- The solver bundle is built with Linux's OpenBLAS. -->
  <macrodef name="natives">
    <attribute name="os"/>
    <attribute name="classifier"/>
    <sequential>
      <local name="lib"/>
      <pathconvert property="lib">
        <dirset dir="target/@{os}/vanatta-studio/plugins" includes="org.vanatta.solver_*/lib"/>
      </pathconvert>
      <copy todir="${lib}" overwrite="true">
        <fileset dir="target/native"/>
        <globmapper from="*-@{classifier}.jar" to="*-native.jar"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="linux">
    <layout os="linux" from="linux/gtk/x86_64"/>
    <!-- The start reads thousands of classes from these bundles, and need not inflate them. -->
    <repack bundle="org.eclipse.swt.gtk.linux.x86_64" compress="false"/>
    <repack bundle="org.eclipse.ui.workbench" compress="false"/>
    <repack bundle="org.eclipse.jface" compress="false"/>
    <repack bundle="org.eclipse.emf.ecore" compress="false"/>
    <repack bundle="org.eclipse.e4.ui.model.workbench" compress="false"/>
    <copy file="launchers/vanatta" todir="target/linux/vanatta-studio"/>
    <chmod file="target/linux/vanatta-studio/vanatta" perm="755"/>
  </target>

  <target name="macos">
    <layout os="macos" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <natives os="macos" classifier="macosx"/>
    <copy file="launchers/vanatta" todir="target/macos/vanatta-studio"/>
    <chmod file="target/macos/vanatta-studio/vanatta" perm="755"/>
  </target>

  <target name="windows">
    <layout os="windows" from="win32/win32/x86_64"/>
    <natives os="windows" classifier="windows"/>
    <fixcrlf srcdir="launchers" includes="vanatta.cmd" eol="crlf"
        destdir="target/windows/vanatta-studio"/>
  </target>

  <target name="runtime">
    <delete dir="target/runtime"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages"/>
      <arg line="--generate-cds-archive --add-modules java.se,jdk.charsets,jdk.localedata"/>
      <arg line="--add-modules jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg value="--output"/>
      <arg file="target/runtime/vanatta-studio/runtime"/>
    </exec>
  </target>

  <target name="packages" depends="linux,macos,windows,runtime">
    <property name="name" value="${packages}/vanatta-studio-${version}"/>
    <delete dir="${packages}"/>
    <mkdir dir="${packages}"/>
    <!-- The system's tar keeps the modes and links of the Java runtime, which Ant's does not. -->
    <exec executable="tar" dir="target" failonerror="true">
      <arg line="--owner=0 --group=0 -czf"/>
      <arg value="${name}-linux-x86_64.tar.gz"/>
      <arg line="-C linux vanatta-studio -C ../runtime vanatta-studio/runtime"/>
    </exec>
    <exec executable="tar" dir="target/macos" failonerror="true">
      <arg line="--owner=0 --group=0 -czf"/>
      <arg value="${name}-macos-aarch64.tar.gz"/>
      <arg value="vanatta-studio"/>
    </exec>
    <zip destfile="${name}-windows-x86_64.zip" basedir="target/windows"/>
    <zip destfile="${name}-p2-repository.zip" basedir="${root}/releng/repository/target/repository">
      <fileset dir="${root}" includes="LICENSE NOTICE.md"/>
    </zip>
  </target>
</project>
