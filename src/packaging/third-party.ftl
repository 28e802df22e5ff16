biflow ships these ${dependencyMap?size} libraries, unchanged, in lib/. The licence and notice files
that a library carries are in the folder of its name beside this file.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
    ${library.url}
</#if>
<#list library.licenses as license>
    Licence: ${license.name!""} ${license.url!""}
</#list>
</#list>
