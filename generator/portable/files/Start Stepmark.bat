@echo off
setlocal DisableDelayedExpansion
title Stepmark
if not exist "%~dp0program\python\python.exe" (
  echo Stepmark is still inside its zip file. Right-click the zip, choose Extract All, and start it from the new folder.
  pause
  exit /b 1
)
"%~dp0program\python\python.exe" "%~dp0program\start.py" %*
if errorlevel 1 pause
