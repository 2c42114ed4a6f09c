@"%~dp0python\python.exe" -m stepmark %*
