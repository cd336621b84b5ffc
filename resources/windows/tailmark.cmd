@echo off
rem A batch file waits for a windowed program and passes on its exit code, which the prompt does not.
"%~dp0..\Tailmark.exe" -- %*
exit /b %errorlevel%
