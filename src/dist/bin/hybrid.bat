@echo off
rem Runs hybrid. JAVA_HOME chooses the JVM, and JAVA_OPTS adds options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\hybrid.jar" %*
exit /b %ERRORLEVEL%
