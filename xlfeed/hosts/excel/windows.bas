' All that xlfeed's macros ask of Windows: to read their settings, and to have xlwings' DLL start Python.
Option Explicit
Option Private Module

' "xlfeed install excel" copies the DLL under a name with no version, so that a workbook outlives an upgrade.
#If Mac Then
    Private Const DLL_NAME As String = ""
#ElseIf Win64 Then
    Private Const DLL_NAME As String = "xlfeed64.dll"
    Private Declare PtrSafe Function LoadLibraryA Lib "kernel32" (ByVal fileName As String) As LongPtr
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlfeed64.dll" (ByRef result As Variant, ByVal config As String, ByVal mode As Long) As Long
#ElseIf VBA7 Then
    Private Const DLL_NAME As String = "xlfeed32.dll"
    Private Declare PtrSafe Function LoadLibraryA Lib "kernel32" (ByVal fileName As String) As LongPtr
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlfeed32.dll" (ByRef result As Variant, ByVal config As String, ByVal mode As Long) As Long
#Else
    Private Const DLL_NAME As String = "xlfeed32.dll"
    Private Declare Function LoadLibraryA Lib "kernel32" (ByVal fileName As String) As Long
    Private Declare Function XLPyDLLActivateAuto Lib "xlfeed32.dll" (ByRef result As Variant, ByVal config As String, ByVal mode As Long) As Long
#End If

Public Function XlfeedVariable(ByVal variableName As String) As String
    XlfeedVariable = Environ(variableName)
End Function

' A setting from the registry, or "".
Public Function XlfeedRemembered(ByVal settingName As String) As String
    XlfeedRemembered = GetSetting("xlfeed", "Excel", settingName, "")
End Function

' A file's lines, each ended by vbLf, or "" if it cannot be read.
Public Function XlfeedText(ByVal fileName As String) As String
    Dim channel As Integer, oneLine As String, whole As String
    On Error GoTo unreadable
    channel = FreeFile
    Open fileName For Input As #channel
    Do While Not EOF(channel)
        Line Input #channel, oneLine
        whole = whole & oneLine & vbLf
    Loop
    Close #channel
    XlfeedText = whole
unreadable:
End Function

Public Function XlfeedHasLibrary(ByVal folder As String) As Boolean
    On Error GoTo absent
    XlfeedHasLibrary = (FileLen(folder & "\" & DLL_NAME) >= 0)
absent:
End Function

' Whether the DLL in this folder is now loaded.
Public Function XlfeedLoads(ByVal folder As String) As Boolean
    #If Mac Then
    #Else
        XlfeedLoads = (LoadLibraryA(folder & "\" & DLL_NAME) <> 0)
    #End If
End Function

' Whether Python is now running. If so, result is its server; if not, it is the DLL's message.
Public Function XlfeedActivates(ByVal commandLine As String, ByRef result As Variant) As Boolean
    #If Mac Then
    #Else
        XlfeedActivates = (XLPyDLLActivateAuto(result, commandLine, 1) = 0)
    #End If
End Function
