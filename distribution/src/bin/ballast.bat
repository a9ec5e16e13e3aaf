@echo off
rem Runs Ballast. BALLAST_JAVA_OPTS passes options to the JVM, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %BALLAST_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.ballast.cli.Main %*
exit /b %ERRORLEVEL%
