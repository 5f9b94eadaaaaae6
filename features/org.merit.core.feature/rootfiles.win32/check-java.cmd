@echo off
rem Explains a missing or old Java, and then ends with code 3.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul && exit /b 0
echo merit: "%JAVA%" is missing or too old. Install Java 17 or newer, or set JAVA_HOME to it.>&2
exit /b 3
