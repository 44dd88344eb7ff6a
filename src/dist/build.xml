<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by the dist profile, from the project's root: links a runtime, then makes the app image and the installer. -->
<project name="dist" default="installer">
  <condition property="windows"><os family="windows"/></condition>
  <condition property="mac"><os family="mac"/></condition>
  <condition property="linux"><os name="Linux"/></condition>

  <condition property="image.options" value="--icon src/dist/icon.ico --add-launcher bfp-lab-console=src/dist/console.properties">
    <isset property="windows"/>
  </condition>
  <condition property="image.options" value="--icon src/dist/icon.icns" else="--icon src/main/resources/bfplab/ui/icon.png">
    <isset property="mac"/>
  </condition>

  <condition property="installer.options" value="--win-menu --win-dir-chooser"><isset property="windows"/></condition>
  <condition property="installer.options" value="--mac-package-name 'BFP Lab'"
      else="--linux-shortcut --linux-app-category science --resource-dir src/dist/linux --icon src/main/resources/bfplab/ui/icon.png --linux-package-deps 'libgtk-3-0, libxtst6, libpango-1.0-0, libpangoft2-1.0-0, fontconfig, fonts-dejavu-core'">
    <isset property="mac"/>
  </condition>
  <condition property="image" value="target/dist/bfp-lab.app" else="target/dist/bfp-lab"><isset property="mac"/></condition>

  <target name="runtime">
    <delete dir="target/runtime"/>
    <delete dir="target/javafx"/>
    <delete dir="target/app"/>
    <copy todir="target/javafx"><fileset dir="target/lib" includes="javafx-*-*-*.jar"/></copy>
    <copy todir="target/app"><fileset dir="target" includes="bfp-lab.jar lib/*.jar" excludes="lib/javafx-*"/></copy>
    <copy todir="target/app/legal"><fileset dir="src/dist/legal"/></copy>
    <exec executable="${java.home}/bin/jlink" failonerror="true"><arg value="@jlink.conf"/></exec>
  </target>

  <!-- The archive holds only the runtime's own classes: one with the jars' would stop working when the app is moved. -->
  <target name="class-sharing" depends="runtime">
    <exec executable="${basedir}/target/runtime/bin/java" failonerror="true" timeout="120000">
      <arg line="-XX:DumpLoadedClassList=target/classes.lst ${jvm.native.modules} ${jvm.unsafe}"/>
      <arg line="--add-exports=javafx.base/com.sun.javafx.logging=ALL-UNNAMED --add-exports=javafx.graphics/com.sun.glass.events=ALL-UNNAMED"/>
      <arg line="--add-exports=javafx.graphics/com.sun.glass.ui=ALL-UNNAMED --add-exports=javafx.graphics/com.sun.glass.utils=ALL-UNNAMED"/>
      <arg line="--add-exports=javafx.graphics/com.sun.javafx.tk=ALL-UNNAMED --add-exports=javafx.graphics/com.sun.javafx.util=ALL-UNNAMED"/>
      <arg line="-cp target/app/bfp-lab.jar bfplab.cli.Rehearsal"/>
    </exec>
    <exec executable="${basedir}/target/runtime/bin/java" failonerror="true" output="target/class-sharing.log">
      <arg line="-Xshare:dump -XX:SharedClassListFile=target/classes.lst"/>
    </exec>
    <!-- The archive is written read-only, which would keep jpackage from tidying up after itself. -->
    <chmod perm="u+w"><fileset dir="target/runtime" includes="**/*.jsa"/></chmod>
  </target>

  <target name="image" depends="class-sharing">
    <delete dir="target/dist"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="@src/dist/app.args --app-version ${app.version} ${image.options}"/>
      <arg line="--java-options ${jvm.native.modules} --java-options ${jvm.unsafe}"/>
    </exec>
  </target>

  <target name="linux-launcher" depends="image" if="linux">
    <copy file="src/dist/launcher.sh" tofile="${image}/bin/bfp-lab" overwrite="true"/>
    <chmod file="${image}/bin/bfp-lab" perm="755"/>
  </target>

  <target name="installer" depends="linux-launcher">
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--app-image ${image} --name bfp-lab --app-version ${app.version} --dest target/dist ${installer.options}"/>
      <arg line="--description 'See how equilibria are computed' --vendor 'BFP Lab'"/>
    </exec>
  </target>
</project>
