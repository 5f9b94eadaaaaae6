<?xml version="1.0" encoding="UTF-8"?>
<!-- The jar that plug-ins are compiled and tested against, with its sources and javadoc. -->
<project default="api">
  <property name="bundles" location="../../bundles"/>
  <property name="api" location="target/root/api"/>
  <property name="pages" location="target/javadoc"/>

  <target name="api">
    <!-- The API is whatever these bundles export without status=internal. -->
    <concat destfile="target/exports.txt">
      <fileset dir="${bundles}" includes="org.merit.dispatch/META-INF/MANIFEST.MF org.merit.formats/META-INF/MANIFEST.MF
          org.merit.model/META-INF/MANIFEST.MF org.merit.solver/META-INF/MANIFEST.MF"/>
      <filterchain>
        <linecontainsregexp><regexp pattern='org\.merit[\w.]+;version="[\d.]+"'/></linecontainsregexp>
        <linecontains negate="true"><contains value="status=internal"/></linecontains>
        <replaceregex pattern='.*?(org\.merit[\w.]+;version="[\d.]+").*' replace="\1,"/>
        <striplinebreaks/>
        <replaceregex pattern=",$" replace=""/>
      </filterchain>
    </concat>
    <loadfile property="exports" srcFile="target/exports.txt"/>
    <loadfile property="patterns" srcFile="target/exports.txt">
      <filterchain>
        <replaceregex pattern=';version="[\d.]+"' replace="/*" flags="g"/>
        <replacestring from="." to="/"/>
      </filterchain>
    </loadfile>

    <!-- Internal classes go in too, unexported: the contract test runs on them, and on EJML for its networks. -->
    <jar destfile="${api}/merit-api.jar">
      <fileset dir="${bundles}/org.merit.dispatch/target/classes" includes="org/**"/>
      <fileset dir="${bundles}/org.merit.formats/target/classes" includes="org/**"/>
      <fileset dir="${bundles}/org.merit.model/target/classes" includes="org/**"/>
      <fileset dir="${bundles}/org.merit.solver/target/classes" includes="org/**"/>
      <restrict>
        <name name="org/ejml/**"/>
        <archives><zips><restrict><name regex="ejml-"/><path refid="maven.plugin.classpath"/></restrict></zips></archives>
      </restrict>
      <manifest>
        <attribute name="Bundle-ManifestVersion" value="2"/>
        <attribute name="Bundle-SymbolicName" value="org.merit.api"/>
        <attribute name="Export-Package" value="${exports}"/>
      </manifest>
    </jar>

    <sync todir="target/sources">
      <multirootfileset type="file" includes="${patterns}" basedirs="${bundles}/org.merit.dispatch/src,${bundles}/org.merit.formats/src,${bundles}/org.merit.model/src-gen,${bundles}/org.merit.model/src,${bundles}/org.merit.solver/src"/>
    </sync>
    <zip destfile="${api}/merit-api-sources.jar" basedir="target/sources"/>

    <javadoc destdir="${pages}" sourcepath="target/sources" packagenames="org.merit.*" windowtitle="Merit API"
        encoding="UTF-8" docencoding="UTF-8" noindex="true" failonerror="true">
      <classpath>
        <pathelement location="${api}/merit-api.jar"/>
        <path refid="maven.plugin.classpath"/>
      </classpath>
      <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1 -tag model:X -tag generated:X -tag ordered:X"/>
    </javadoc>
    <!-- The pages read well without javadoc's scripts, which are under the GPL. -->
    <zip destfile="${api}/merit-api-javadoc.jar" basedir="${pages}" excludes="**/*.js legal/** script-dir/**"/>
  </target>
</project>
