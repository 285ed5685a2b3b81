@rem Lets you type "xlfeed ..." in a terminal that is open in this folder.
@rem It goes through Python, since Windows' Smart App Control can block the xlfeed.exe that pip writes.
@if not exist "%~dp0.venv\Scripts\python.exe" echo xlfeed is not installed yet. Double-click "Set up on Windows.cmd".& exit /b 1
@"%~dp0.venv\Scripts\python.exe" -I -m xlfeed %*
