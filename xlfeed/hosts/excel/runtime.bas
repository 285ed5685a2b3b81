' xlfeed's cell functions. Each hands its arguments to Python through xlwings.
Option Explicit

Private xlfeedServer As Object
Private xlfeedFault As String
Private xlfeedFaultTime As Date

Private Function XlfeedConnected() As Boolean
    If xlfeedServer Is Nothing Then
        ' After a failure, the other cells of the same recalculation do not each try again.
        If xlfeedFault <> "" And Abs(Now - xlfeedFaultTime) * 86400 < 10 Then Exit Function
        On Error GoTo failed
        Set xlfeedServer = XlfeedStart()
        xlfeedFault = ""
    End If
    XlfeedConnected = True
    Exit Function
failed:
    xlfeedFault = Err.Description & " "
    xlfeedFaultTime = Now
End Function

' Whether a formula among these cells has no value yet. A cell that has been calculated is never Empty.
Private Function XlfeedIsPending(ByVal source As Range, ByRef values As Variant) As Boolean
    Dim formulas As Variant, r As Long, c As Long
    If Not IsArray(values) Then
        If IsEmpty(values) Then XlfeedIsPending = source.HasFormula
        Exit Function
    End If
    ' HasFormula is Null if some have one and some do not.
    If Not IsNull(source.HasFormula) Then
        If Not source.HasFormula Then Exit Function
    End If
    For r = 1 To UBound(values, 1)
        For c = 1 To UBound(values, 2)
            If IsEmpty(values(r, c)) Then
                If IsEmpty(formulas) Then formulas = source.Formula
                If Left(formulas(r, c), 1) = "=" Then
                    XlfeedIsPending = True
                    Exit Function
                End If
            End If
        Next c
    Next r
End Function

' A range's values. Value2 leaves dates and currency as plain numbers.
Private Function XlfeedCells(ByVal source As Range, ByRef isPending As Boolean) As Variant
    Dim values As Variant
    If source.Areas.Count > 1 Then
        XlfeedCells = CVErr(xlErrRef)
        Exit Function
    End If
    If source.Rows.Count = source.Worksheet.Rows.Count Then
        Set source = source.Resize(source.Worksheet.UsedRange.Row + source.Worksheet.UsedRange.Rows.Count - 1)
    End If
    values = source.Value2
    If XlfeedIsPending(source, values) Then isPending = True
    XlfeedCells = values
End Function

Private Function XlfeedBook() As Object
    If TypeName(Application.Caller) = "Range" Then
        Set XlfeedBook = Application.Caller.Worksheet.Parent
    Else
        Set XlfeedBook = ThisWorkbook
    End If
End Function

' Sets answer and returns "", or else returns what went wrong between Excel and Python.
Private Function XlfeedAsk(ByVal request As Variant, ByRef answer As Variant) As String
    If Not XlfeedConnected() Then
        XlfeedAsk = xlfeedFault
        Exit Function
    End If
    On Error GoTo failed
    answer = xlfeedServer.CallUDF("xlfeed.hosts.excel.server", "call", request)
    Exit Function
failed:
    XlfeedAsk = Err.Description & " "
    Set xlfeedServer = Nothing
End Function

Private Function XlfeedCall(ByVal functionName As String, ByVal folder As String, ByVal given As Variant, ByVal explains As Boolean) As Variant
    Dim request() As Variant, answer As Variant, fault As String, isPending As Boolean, i As Long
    ReDim request(0 To UBound(given) + 2)
    request(0) = functionName
    request(1) = folder
    For i = 0 To UBound(given)
        If IsObject(given(i)) Then
            request(i + 2) = XlfeedCells(given(i), isPending)
        Else
            request(i + 2) = given(i)
        End If
    Next i
    ' Excel may call a function before the cells that it reads are calculated, and then calls it again.
    If isPending Then
        XlfeedCall = CVErr(xlErrNA)
        Exit Function
    End If

    fault = XlfeedAsk(request, answer)
    ' If Python has ended since the last call, asking again starts it.
    If fault <> "" Then fault = XlfeedAsk(request, answer)

    If fault <> "" And explains Then
        XlfeedCall = "Excel cannot reach xlfeed. " & fault & "Run xlfeed doctor."
    ElseIf fault <> "" Then
        XlfeedCall = CVErr(xlErrNA)
    ElseIf VarType(answer) = vbBoolean Then
        ' Python's way to refuse: no function gives TRUE or FALSE.
        XlfeedCall = CVErr(xlErrValue)
    Else
        XlfeedCall = answer
    End If
End Function

Private Sub XlfeedDescribe(ByVal functionName As String, ByVal topic As String, ByVal summary As String, ByVal helps As Variant)
    ' Excel refuses this in a hidden workbook. The functions work without their help.
    On Error Resume Next
    Application.MacroOptions Macro:="'" & Replace(ThisWorkbook.Name, "'", "''") & "'!" & functionName, _
        Description:=summary, Category:=topic, ArgumentDescriptions:=helps
End Sub

' For the user, from Alt+F8: adds each argument's help to the fx dialog. No macro here starts by itself.
Public Sub xlfeed_help()
    XlfeedDescribeAll
End Sub
