@echo off
rem Runs Shearline from the folder that this file is in.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto nojava
if not defined JAVA_HOME where /q java.exe || goto nojava

set "jars=%~dp0lib\shearline.jar"
if not exist "%jars%" goto nojar
if not defined SHEARLINE_PLUGINS goto run
set "plugins=%SHEARLINE_PLUGINS:"=%"
if not exist "%plugins%\" goto noplugins
set "jars=%jars%;%plugins%\*"

:run
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData %SHEARLINE_OPTS% -cp "%jars%" org.shearline.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo shearline: Java 17 or later is needed; install it, or set JAVA_HOME 1>&2
exit /b 3

:nojar
echo shearline: lib\shearline.jar is missing; unpack the whole zip 1>&2
exit /b 3

:noplugins
echo shearline: SHEARLINE_PLUGINS is not a folder; name the folder of plugin jars, or unset it 1>&2
exit /b 3
