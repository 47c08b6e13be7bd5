<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the packages of the platform that it runs on. Maven calls it; see docs/install.md. -->
<project name="installer" default="packages" basedir=".">
  <property name="jar" location="../app/target/hcif.jar"/>
  <property name="work" location="target/work"/>
  <property name="input" location="${work}/input"/>
  <property name="runtime" location="${work}/runtime"/>
  <property name="png" value="../ui-assets/src/main/resources/org/hcif/assets/icon/hcif-256.png"/>

  <condition property="platform" value="windows">
    <os family="windows"/>
  </condition>
  <condition property="platform" value="mac" else="linux">
    <os family="mac"/>
  </condition>

  <macrodef name="jdk">
    <attribute name="tool"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/@{tool}" taskname="@{tool}" failonerror="true">
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="jpackage">
    <attribute name="name"/>
    <attribute name="type"/>
    <attribute name="icon"/>
    <attribute name="version" default="${version}"/>
    <attribute name="dest" default="target"/>
    <element name="further" implicit="true" optional="true"/>
    <sequential>
      <jdk tool="jpackage">
        <arg line="--name '@{name}' --type @{type} --icon @{icon} --app-version @{version} --dest @{dest}"/>
        <arg line="--input target/work/input --main-jar hcif.jar --runtime-image target/work/runtime"/>
        <arg line="--vendor 'hCIF Studio' --description 'Draw and run hierarchical hybrid automata'"/>
        <arg line="--java-options -XX:+IgnoreUnrecognizedVMOptions"/>
        <arg line="--java-options --sun-misc-unsafe-memory-access=allow"/>
        <further/>
      </jdk>
    </sequential>
  </macrodef>

  <!-- The runtime's own classes, ready to map at start-up. Unlike ours, they stay valid when the program is moved. -->
  <macrodef name="archive-runtime-classes">
    <sequential>
      <exec executable="${runtime}/bin/java" failonerror="true">
        <arg line="-Xshare:dump -Xlog:disable"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="packages" depends="input, runtime">
    <antcall target="${platform}"/>
  </target>

  <target name="input">
    <delete dir="${work}"/>
    <copy file="${jar}" todir="${input}"/>
    <copy todir="${input}/notices" includeEmptyDirs="false">
      <fileset dir="target/notices"/>
      <fileset file="src/NOTICES.txt"/>
    </copy>
    <copy todir="${input}/notices/licences" encoding="UTF-8">
      <fileset dir="target/licence-texts/META-INF/licenses"/>
      <regexpmapper from="^(apache_v2|bsd_2|bsd_3|epl_v1|epl_v2|lgpl_v2_1|lgpl_v3|mit)/license\.txt" to="\1.txt"
                    handledirsep="true"/>
      <filterchain>
        <replaceregex pattern="\$$\{copyright.years.*\}" replace="the authors of the library"/>
        <replaceregex pattern="\$$\{organizationName\}" replace="copyright holder"/>
      </filterchain>
    </copy>
    <copy todir="${input}/manual">
      <fileset dir=".." includes="README.md, docs/**"/>
    </copy>
  </target>

  <target name="runtime">
    <exec executable="${java.home}/bin/jdeps" outputproperty="modules" logError="true" failonerror="true">
      <arg line="-quiet --print-module-deps --ignore-missing-deps --multi-release 17"/>
      <arg file="${jar}"/>
    </exec>
    <jdk tool="jlink">
      <!-- Character sets are looked up by name, so jdeps cannot see that they are needed. -->
      <arg line="--add-modules ${modules},jdk.charsets --output target/work/runtime"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages"/>
    </jdk>
  </target>

  <target name="linux">
    <!-- The .deb archives all start-up classes as it is installed, when their place is known. -->
    <exec executable="sh" failonerror="true">
      <arg line="src/linux/list-classes target/work"/>
    </exec>
    <available property="has.dpkg" file="/usr/bin/dpkg-deb"/>
    <antcall target="deb"/>
    <archive-runtime-classes/>
    <jpackage name="hcif" type="app-image" icon="${png}" dest="target/work"/>
    <move file="${work}/hcif" tofile="${work}/hcif-studio"/>
    <exec executable="tar" failonerror="true">
      <arg line="-czf target/hcif-studio-${version}-linux-${os.arch}.tar.gz -C target/work hcif-studio"/>
    </exec>
  </target>

  <target name="deb" if="has.dpkg">
    <delete>
      <fileset dir="target" includes="*.deb"/>
    </delete>
    <antcall target="file-type">
      <param name="icon" value="${png}"/>
    </antcall>
    <jpackage name="hcif" type="deb" icon="${png}">
      <!-- The default level takes far longer, and saves 2%. -->
      <env key="DPKG_DEB_COMPRESSOR_LEVEL" value="1"/>
      <arg line="--linux-package-name hcif-studio --linux-app-category science --linux-shortcut"/>
      <arg line="--linux-package-deps 'libgtk-3-0, libxtst6'"/>
      <arg line="--resource-dir src/linux --file-associations target/work/file-type.properties"/>
    </jpackage>
  </target>

  <target name="windows">
    <archive-runtime-classes/>
    <antcall target="file-type">
      <param name="icon" value="src/icon/hcif.ico"/>
    </antcall>
    <jpackage name="hCIF Studio" type="msi" icon="src/icon/hcif.ico">
      <arg line="--add-launcher hcif=src/command.properties --file-associations target/work/file-type.properties"/>
      <arg line="--win-menu --win-menu-group 'hCIF Studio' --win-dir-chooser"/>
      <!-- Never change it: this is how a later release replaces an earlier one. -->
      <arg line="--win-upgrade-uuid 6f1c2a0e-93b7-4d55-8a41-c7e05b2d9f36"/>
    </jpackage>
  </target>

  <target name="mac">
    <archive-runtime-classes/>
    <antcall target="file-type">
      <param name="icon" value="src/icon/hcif.icns"/>
    </antcall>
    <!-- macOS refuses a version that starts with 0. A leading 1 keeps the order of releases. -->
    <jpackage name="hCIF Studio" type="dmg" icon="src/icon/hcif.icns" version="1${version}" dest="target/work">
      <arg line="--add-launcher hcif=src/command.properties --file-associations target/work/file-type.properties"/>
      <arg line="--mac-package-identifier org.hcif.studio"/>
    </jpackage>
    <move file="${work}/hCIF Studio-1${version}.dmg" tofile="target/hCIF Studio-${version}.dmg"/>
  </target>

  <target name="file-type">
    <propertyfile file="${work}/file-type.properties">
      <entry key="extension" value="hcif"/>
      <entry key="mime-type" value="application/x-hcif"/>
      <entry key="description" value="hCIF model"/>
      <entry key="icon" value="${icon}"/>
    </propertyfile>
  </target>
</project>
