<?xml version="1.0" encoding="UTF-8"?>
<a xmlns:n="urn:n" id='1'><n:b k="&amp;"/><!-- c --><![CDATA[<d>]]>&#x41;<?p q?></a>
