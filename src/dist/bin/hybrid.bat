@echo off
rem Runs hybrid. JAVA_HOME chooses the JVM, and JAVA_OPTS adds options to it.
rem HYBRID_CLASSPATH lists jars or folders with further engines.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\hybrid.jar"
if defined HYBRID_CLASSPATH set "JARS=%JARS%;%HYBRID_CLASSPATH%"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:InlineSmallCode=800 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%JARS%" dev.hybrid.cli.Main %*
exit /b %ERRORLEVEL%
