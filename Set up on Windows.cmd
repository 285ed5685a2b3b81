@echo off
rem Double-click this file to install xlfeed, and again after you have unpacked a newer one. It changes no workbook.
setlocal
title Setting up xlfeed
pushd "%~dp0"
if not exist pyproject.toml goto not_unpacked

rem A library that xlfeed needs is built only for x64, which Windows on ARM runs too.
rem Excel cannot reach the Microsoft Store's Python, which lives in WindowsApps.
set "FROM_STORE='windowsapps' in sys.base_prefix.lower()"
set "IS_X64=sysconfig.get_platform() == 'win-amd64'"
set "SUITS=import sys, sysconfig; sys.exit(%FROM_STORE% or not (sys.version_info >= (3, 10) and %IS_X64%))"
.venv\Scripts\python.exe -I -c "%SUITS%" >nul 2>&1
if "%errorlevel%"=="0" goto install

set "PYTHON="
call :try py
call :try python
rem python.org's x64 installer uses these folders, even where py means another Python.
for /l %%V in (30,-1,10) do call :try "%LOCALAPPDATA%\Programs\Python\Python3%%V\python.exe"
for /l %%V in (30,-1,10) do call :try "%ProgramFiles%\Python3%%V\python.exe"
if not defined PYTHON goto no_python

echo Making a Python environment for xlfeed alone, in the folder .venv ...
call %PYTHON% -I -m venv --clear .venv
if not "%errorlevel%"=="0" goto not_installed

:install
echo Installing xlfeed. The first time, this downloads its libraries and takes a few minutes ...
.venv\Scripts\python.exe -I -m pip install --quiet --disable-pip-version-check .
if not "%errorlevel%"=="0" goto not_installed
.venv\Scripts\python.exe -I -m xlfeed.cli.set_up
if not "%errorlevel%"=="0" goto failed
pause
exit /b 0

:try
rem Takes the first Python that suits.
if defined PYTHON exit /b 0
call %1 -I -c "%SUITS%" >nul 2>&1
if "%errorlevel%"=="0" set PYTHON=%1
exit /b 0

:not_unpacked
echo The rest of xlfeed is not beside this file. Right-click the ZIP file, choose Extract All,
echo and double-click this file in the folder that appears.
goto failed

:no_python
echo xlfeed needs Python 3.10 or later, for x64, and none was found.
echo The Python from the Microsoft Store will not do: with it, Excel would freeze at every edit. You may keep it too.
echo Get the "Windows installer (64-bit)" from https://www.python.org/downloads/windows/ even on an ARM computer.
echo Install it, then double-click this file again.
goto failed

:not_installed
echo.
echo xlfeed could not be installed; the lines above say why. Close Excel and LibreOffice, check that
echo you are on the internet and may write to this folder, then double-click this file again.

:failed
echo.
echo The set-up did not finish.
pause
exit /b 1
