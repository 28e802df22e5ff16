@echo off
rem Starts biflow on the Java in JAVA_HOME, or else on the path. JAVA_OPTS adds options for the JVM.
setlocal DisableDelayedExpansion

set "lib=%~dp0..\lib"
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto found
where /q "%java%" 2>nul && goto found
echo biflow: no Java was found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:found
rem Java refuses two choices of collector, so give way to one in JAVA_OPTS.
set "collector=-XX:+UseParallelGC"
set JAVA_OPTS 2>nul | findstr /r /c:"XX:+Use[A-Za-z0-9]*GC" >nul && set "collector="

"%java%" "@%lib%\jvm.options" %collector% %JAVA_OPTS% -cp "%lib%\*" biflow.cli.Main %*
exit /b %ERRORLEVEL%
