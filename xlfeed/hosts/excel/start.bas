' Finds Python from xlfeed's settings, and starts it. The constants are filled in from launch.py.
Option Explicit
Option Private Module

Private Const START_LINE As String = {START_LINE}
Private Const CONDA_LINE As String = {CONDA_LINE}
Private Const LOG_NAME As String = {LOG_NAME}
Private Const PYTHON_ENDED As String = {PYTHON_ENDED}

' The settings file has lines such as "NAME","value". VBA cannot open it in a profile whose name has letters outside
' the computer's code page, and there the registry holds a copy.
Private Function Setting(ByVal settingName As String) As String
    Dim whole As String, lead As String, found As Long
    whole = XlfeedText(XlfeedVariable("USERPROFILE") & "\.xlfeed\xlfeed.conf")
    lead = """" & settingName & ""","""
    found = InStr(1, whole, lead, vbTextCompare)
    If whole = "" Then
        Setting = XlfeedRemembered(settingName)
    ElseIf found > 0 Then
        found = found + Len(lead)
        Setting = Mid(whole, found, InStr(found, whole, """") - found)
    End If
End Function

Private Function FolderOf(ByVal fullName As String) As String
    If InStrRev(fullName, "\") > 0 Then FolderOf = Left(fullName, InStrRev(fullName, "\") - 1)
End Function

' The last line that Python or cmd.exe wrote as it failed.
Private Function LastComplaint(ByVal folder As String) As String
    Dim piece As Variant, said As String
    For Each piece In Split(XlfeedText(folder & "\" & LOG_NAME), vbLf)
        ' cmd.exe breaks its sentences after a comma.
        If Right(said, 1) = "," Then
            said = said & " " & Trim(piece)
        ElseIf Trim(piece) <> "" Then
            said = Trim(piece)
        End If
    Next piece
    LastComplaint = said
End Function

' Why Python did not start. The log is read only if Python ran, as it may otherwise be left from an earlier fault.
Private Function Reason(ByVal folder As String, ByVal fromLibrary As String) As String
    Dim said As String
    If InStr(fromLibrary, PYTHON_ENDED) = 1 Then said = LastComplaint(folder)
    If said = "" Then said = Trim(Replace(Replace(Split(fromLibrary & " ", "Command:")(0), vbCr, ""), vbLf, " "))
    If InStr(said, "Could not create Python process") = 1 Then
        said = said & " Microsoft Defender may be set to stop Office from starting programs: if so, use LibreOffice."
    End If
    Reason = said
End Function

' Python's server. An error says why there is none.
Public Function XlfeedStart() As Object
    Dim python As String, conda As String, condaName As String, activation As String
    Dim folder As String, commandLine As String, result As Variant
    #If Mac Then
        Err.Raise 1000, , "Excel for Mac cannot use Python. Use LibreOffice or a -plain workbook."
    #End If

    python = Setting("INTERPRETER_WIN")
    If python = "" Then Err.Raise 1000, , "xlfeed has not been set up for Excel on this computer."
    conda = Setting("CONDA PATH")
    If conda <> "" Then
        condaName = Setting("CONDA ENV")
        If condaName = "base" Then python = conda & "\python.exe" Else python = conda & "\envs\" & condaName & "\python.exe"
        activation = Replace(Replace(CONDA_LINE, "<conda>", conda), "<name>", condaName)
    End If

    ' The DLL lies beside python.exe, or, in a virtual environment, one folder up.
    folder = FolderOf(python)
    If Not XlfeedHasLibrary(folder) Then folder = FolderOf(folder)
    If Not XlfeedHasLibrary(folder) Then Err.Raise 1000, , "xlfeed is no longer in " & folder & ". Set it up again."
    If Not XlfeedLoads(folder) Then
        Err.Raise 1000, , "Windows would not load the DLL in " & folder & ". Smart App Control or a virus scanner " & _
            "may be blocking it: if so, use LibreOffice."
    End If

    commandLine = Replace(START_LINE, "<windows>", XlfeedVariable("SystemRoot"))
    commandLine = Replace(commandLine, "<activation>", activation)
    commandLine = Replace(commandLine, "<python>", python)
    commandLine = Replace(commandLine, "<log>", folder & "\" & LOG_NAME)
    If Not XlfeedActivates(commandLine, result) Then Err.Raise 1000, , "Python did not start: " & Reason(folder, result)
    Set XlfeedStart = result
End Function
