@echo off
rem Runs Wallcheck from an unpacked distribution. It needs only Java 17 or later.
setlocal DisableDelayedExpansion
set "WALLCHECK_DIR=%~dp0.."
set "WALLCHECK_JAVA=java.exe"
if defined JAVA_HOME set "WALLCHECK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if "%~1"=="bimserver" goto bimserver

set "WALLCHECK_FLAGS=-XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings -XX:+UseParallelGC -XX:+AlwaysTenure -Xmn48m -XX:-UsePSAdaptiveSurvivorSizePolicy -XX:InitialSurvivorRatio=64 -XX:MinSurvivorRatio=64 -XX:OldSize=500m -XX:MinHeapFreeRatio=33 -XX:-UseAdaptiveGenerationSizePolicyAtMinorCollection -XX:MaxRAMPercentage=70 -XX:InitialRAMPercentage=0 -Xss4m"
if not "%~1"=="serve" set "WALLCHECK_FLAGS=%WALLCHECK_FLAGS% -XX:TieredStopAtLevel=1"

rem The offset tells Wallcheck's exit codes from those of a Java that could not start.
"%WALLCHECK_JAVA%" %WALLCHECK_FLAGS% -Dwallcheck.exitOffset=100 %WALLCHECK_OPTS% -jar "%WALLCHECK_DIR%\lib\wallcheck-app.jar" %*
set /a WALLCHECK_CODE=%ERRORLEVEL% - 100
if %WALLCHECK_CODE% geq 0 if %WALLCHECK_CODE% leq 3 exit /b %WALLCHECK_CODE%
echo wallcheck: Java ended before Wallcheck had finished. It needs Java 17 or later, on PATH or in JAVA_HOME. 1>&2
exit /b 2

:bimserver
if exist "%WALLCHECK_DIR%\bimserver\" goto client
echo wallcheck: the bimserver commands need the add-on archive wallcheck-bimserver-client, unpacked over this one. 1>&2
exit /b 2

:client
set WALLCHECK_ARGS=%*
"%WALLCHECK_JAVA%" %WALLCHECK_OPTS% -cp "%WALLCHECK_DIR%\bimserver\*;%WALLCHECK_DIR%\bimserver\lib\*" org.wallcheck.bimserver.BimserverMain %WALLCHECK_ARGS:*bimserver=%
exit /b %ERRORLEVEL%
