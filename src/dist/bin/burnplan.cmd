@echo off
rem Runs burnplan. Needs Java 17 or later, on the PATH or under JAVA_HOME.
rem BURNPLAN_OPTS holds further options for the JVM, such as -Xmx256m.
setlocal
set "BURNPLAN_JAVA=java"
if defined JAVA_HOME set "BURNPLAN_JAVA=%JAVA_HOME%\bin\java"
"%BURNPLAN_JAVA%" -XX:+UseSerialGC %BURNPLAN_OPTS% -cp "%~dp0..\lib\*" dev.burnplan.cli.Main %*
if %ERRORLEVEL% neq 9009 exit /b %ERRORLEVEL%
echo burnplan: Java is not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 70
