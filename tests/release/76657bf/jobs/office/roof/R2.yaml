size: 2x8 DF#2 @ 2'-0" oc
span: 9'
pitch: 6:12
loads: Roof
