@echo off
rem A batch file waits for a windowed program and passes on its exit code, which the prompt does not.
setlocal
rem Electron starts its output with a blank line, so the command prints into a file that is shown after it.
:name
set "TAILMARK_OUTPUT=%TEMP%\tailmark-%RANDOM%%RANDOM%-%TIME:~-2%.out"
if exist "%TAILMARK_OUTPUT%" goto name
type nul >"%TAILMARK_OUTPUT%"
rem The output is UTF-8. chcp reads standard input, so it is given none.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%~dp0..\Tailmark.exe" -- %* >nul
set "CODE=%errorlevel%"
type "%TAILMARK_OUTPUT%" || set "CODE=1"
del "%TAILMARK_OUTPUT%"
chcp %PAGE% <nul >nul
exit /b %CODE%
