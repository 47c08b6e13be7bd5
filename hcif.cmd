@echo off
rem Runs hCIF Studio from this checkout, building it first if the sources are newer than the jar.
setlocal
set "HCIF_ROOT=%~dp0"
set "HCIF_JAR=%HCIF_ROOT%app\target\hcif.jar"
set "GET_JDK=Install a JDK, version 17 or later, or point JAVA_HOME at one."

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto no_java

if not exist "%HCIF_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:HCIF_ROOT; $built = (Get-Item -LiteralPath $env:HCIF_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-ChildItem -Recurse core/src/main, app/src/main, ui-assets/src/main); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
set "COMPILER=0"
for /f "tokens=3 delims=.@-" %%v in ('call "%JAVA%" --list-modules 2^>nul ^| findstr /b /l "jdk.compiler@"') do set "COMPILER=%%v"
if %COMPILER% lss 17 goto no_compiler
where mvn >nul 2>&1
if errorlevel 1 goto no_maven
echo hcif: building; the first time, this downloads the libraries and takes a few minutes. 1>&2
pushd "%HCIF_ROOT%"
call mvn -B -q -Dquick -DskipTests -pl app -am package 1>&2 <nul
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" goto failed
rem Maven leaves a jar alone if it comes out the same, and it would count as stale for ever.
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:HCIF_JAR).LastWriteTime = Get-Date" <nul

:run
rem From Java 24 on, JavaFX 21 draws a warning without the second option, which earlier versions do not know.
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow -jar "%HCIF_JAR%" %*
exit /b %ERRORLEVEL%

:no_java
echo hcif: Java was not found. %GET_JDK% 1>&2
exit /b 2

:no_compiler
echo hcif: this Java is too old or has no compiler. %GET_JDK% 1>&2
exit /b 2

:no_maven
echo hcif: Maven was not found. Install it and put its bin folder on the PATH. 1>&2
exit /b 2

:failed
echo hcif: the build failed; its output is above. 1>&2
exit /b 2
