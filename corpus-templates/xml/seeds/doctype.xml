<!DOCTYPE a [<!ELEMENT a (#PCDATA|b)*><!ATTLIST a k CDATA "v"><!ENTITY e "x">]>
<a>&e;</a>
