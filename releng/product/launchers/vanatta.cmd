@echo off
rem Starts an installed Van Atta Studio: the workbench, or the command line on a plain class path.
setlocal
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
"%BIN%java" -version >nul 2>&1 || (
  echo vanatta: Java 21 or newer is needed. Install it and set JAVA_HOME. 1>&2
  exit /b 1
)
set "OPTIONS=-Xlog:disable -XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED"

rem A command has no extension, and a file has one.
if "%~1"=="" goto workbench
if not "%~x1"=="" goto workbench

for /d %%D in ("%~dp0plugins\org.vanatta.solver_*") do set "SOLVER=%%~D"
set "OPTIONS=%OPTIONS% -XX:MaxInlineLevel=5 -XX:FreqInlineSize=100 -XX:InlineSmallCode=500"
"%BIN%java" %OPTIONS% -XX:+UseSerialGC %VANATTA_JAVA_OPTS% -cp "%~dp0cli\*;%SOLVER%\lib\*" org.vanatta.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~J"
start "" "%BIN%javaw" %OPTIONS% %VANATTA_JAVA_OPTS% -jar "%LAUNCHER%" -nosplash %*
