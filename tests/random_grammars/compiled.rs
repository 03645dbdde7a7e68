// Written by the tests of `ll1-codegen`: see `main.rs`.
crate::cases! {
case0 Huge 0 [0: parse] {
    params(log: &Log);
    pub R0: () -> "t0" | "t1" | "t469" R1 | "t470" R2 "t471";
    R1: () -> "t2" | "t3" R91 | "t472" R3;
    R2: () -> "t4" | "t473" R4 | "t474" R5 | "t477" R7;
    R3: Shown -> v0:"t5" => |span| { log.act(12, Some(span), &[&v0]) } | "t475" v1:R6 "t476" => { log.act(13, None, &[&v1]) } | "t480" v1:R9 => { log.act(14, None, &[&v1]) } | v0:"t481" v1:R10 => |span| { log.act(15, Some(span), &[&v0, &v1]) };
    R4 -> "t6" => Alt16 | "t478" R8 "t479" => Alt17 | "t485" v1:R13 => Alt18;
    R5: Shown -> "t7" v1:R205 => |span| { log.act(19, Some(span), &[&v1]) } | v0:"t482" v1:R11 => { log.act(20, None, &[&v0, &v1]) } | "t487" R15;
    R6 -> v0:"t8" => Alt22 | "t9" R22 => Alt23 | "t483" v1:R12 "t484" => Alt24 | "t486" v1:R14 => Alt25;
    R7: Shown -> "t10" R208 | v0:"t488" R16 => { log.act(27, None, &[&v0]) } | "t489" R17 "t490" | "t492" R19 v2:"t493" => { log.act(29, None, &[&v2]) } | "t497" v1:R22 "t498" => |span| { log.check()?; log.act(30, Some(span), &[&v1]) };
    R8: () -> "t11" | "t491" R18 | "t499" R23 "t500";
    R9: () -> "t12" | "t13" "t14" | "t495" R21 "t496" | "t505" R26;
    R10: () -> "t15" | "t494" R20 | "t511" R30 "t512";
    R11: () -> "t16" "t17" | "t501" R24 "t502" | "t503" R25 "t504" | "t506" R27 "t507" | "t515" R32 "t516";
    R12: () -> "t18" | "t19" | "t517" R33 | "t518" R34;
    R13: () -> "t20" | "t21" | "t508" R28 "t509" | "t510" R29 | "t521" R37;
    R14 -> v0:"t22" => Alt55 | "t23" v1:R156 => Alt56;
    R15: Shown -> "t24" v1:R34 => |span| { log.act(57, Some(span), &[&v1]) } | "t25" => |span| { log.act(58, Some(span), &[]) } | "t513" R31 "t514" => { log.act(59, None, &[]) } | "t519" v1:R35 => |span| { log.check()?; log.act(60, Some(span), &[&v1]) } | v0:"t520" v1:R36 => |span| { log.act(61, Some(span), &[&v0, &v1]) } | "t531" v1:R45 => { log.act(62, None, &[&v1]) };
    R16: () -> "t26" | "t27" | "t522" R38 "t523" | "t524" R39 | "t525" R40;
    R17: Shown -> "t28" v1:R144 => |span| { log.act(68, Some(span), &[&v1]) } | "t536" v1:R49 => |span| { log.check()?; log.act(69, Some(span), &[&v1]) } | "t538" v1:R51 => |span| { log.act(70, Some(span), &[&v1]) };
    R18: () -> "t29" R185 | "t527" R42 | "t528" R43;
    R19: () -> "t30" | "t526" R41 | "t534" R47;
    R20 -> "t31" R237 => Alt77 | v0:"t32" => Alt78 | "t542" R55 "t543" => Alt79 | "t546" R58 "t547" => Alt80;
    R21 -> "t33" R212 => Alt81 | "t34" => Alt82 | "t529" v1:R44 "t530" => Alt83 | "t532" v1:R46 "t533" => Alt84 | "t535" R48 => Alt85 | v0:"t537" v1:R50 => Alt86 | "t539" R52 => Alt87 | "t551" R61 => Alt88 | "t553" R63 => Alt89;
    R22: () -> "t35" R52 | "t36" | "t541" R54;
    R23: Shown -> v0:"t37" => |span| { log.act(93, Some(span), &[&v0]) } | "t540" v1:R53 => |span| { log.act(94, Some(span), &[&v1]) } | "t545" v1:R57 => |span| { log.act(95, Some(span), &[&v1]) };
    R24: () -> "t38" "t39" | "t544" R56;
    R25: () -> "t40" R138 | "t550" R60 | "t552" R62;
    R26: () -> "t41" R58 | "t573" R77;
    R27: () -> "t42" | "t564" R71;
    R28 -> "t43" R33 => Alt105 | "t548" R59 "t549" => Alt106 | "t557" v1:R66 "t558" => Alt107 | "t561" R69 "t562" => Alt108 | "t578" R81 "t579" => Alt109;
    R29 -> "t44" => Alt110 | "t559" R67 => Alt111 | "t563" R70 => Alt112 | "t567" R73 "t568" => Alt113 | "t571" R76 "t572" => Alt114 | "t577" v1:R80 => Alt115 | "t584" R85 => Alt116 | "t586" R87 => Alt117;
    R30 -> "t45" => Alt118 | "t46" R2 => Alt119 | "t587" R88 => Alt120;
    R31: () -> "t47" | "t48" | "t570" R75 | "t597" R95 "t598";
    R32: Shown -> "t49" => { log.act(125, None, &[]) } | "t554" v1:R64 v2:"t555" => { log.act(126, None, &[&v1, &v2]) } | v0:"t556" v1:R65 => |span| { log.act(127, Some(span), &[&v0, &v1]) } | "t565" R72 v2:"t566" => |span| { log.act(128, Some(span), &[&v2]) } | "t569" v1:R74 => { log.act(129, None, &[&v1]) } | "t590" v1:R90 => |span| { log.act(130, Some(span), &[&v1]) };
    R33: Shown -> v0:"t50" R166 => |span| { log.check()?; log.act(131, Some(span), &[&v0]) } | v0:"t51" => |span| { log.act(132, Some(span), &[&v0]) };
    R34 -> "t52" "t53" => Alt133 | "t54" "t55" => Alt134 | "t560" R68 => Alt135 | "t576" v1:R79 => Alt136 | "t583" R84 => Alt137 | "t585" R86 => Alt138 | "t605" R101 "t606" => Alt139 | "t608" R103 => Alt140;
    R35: () -> "t56";
    R36: () -> "t57" R159;
    R37: Shown -> "t58" R241 | "t59" R69 => |span| { log.act(144, Some(span), &[]) } | "t594" v1:R93 => { log.check()?; log.act(145, None, &[&v1]) } | v0:"t615" v1:R107 => |span| { log.act(146, Some(span), &[&v0, &v1]) };
    R38: () -> "t60" R168 | "t581" R83 "t582" | "t595" R94 "t596";
    R39: Shown -> v0:"t61" => |span| { log.act(150, Some(span), &[&v0]) } | "t62" => |span| { log.act(151, Some(span), &[]) } | "t574" v1:R78 v2:"t575" => |span| { log.check()?; log.act(152, Some(span), &[&v1, &v2]) } | "t591" v1:R91 "t592" => { log.act(153, None, &[&v1]) } | "t599" R96 "t600" | "t603" v1:R99 => |span| { log.act(155, Some(span), &[&v1]) };
    R40: () -> "t63" "t64" | "t611" R105 "t612" | "t616" R108 | "t633" R122 "t634";
    R41: Shown -> "t65" "t66" => |span| { log.act(160, Some(span), &[]) } | "t580" v1:R82 => { log.act(161, None, &[&v1]) } | "t609" v1:R104 "t610" => |span| { log.act(162, Some(span), &[&v1]) };
    R42: () -> "t67" | "t593" R92 | "t601" R97 | "t627" R116;
    R43: () -> "t68" "t69" | "t70" | "t623" R113 "t624";
    R44: () -> "t71" "t72" | "t73" R35 | "t588" R89 "t589" | "t635" R123 "t636";
    R45 -> "t74" => Alt174 | "t629" R118 => Alt175 | "t639" R126 => Alt176;
    R46 -> "t75" => Alt177 | "t619" R110 => Alt178 | "t630" v1:R119 => Alt179 | "t645" R131 "t646" => Alt180 | "t656" R140 => Alt181;
    R47: Shown -> v0:"t76" => { log.act(182, None, &[&v0]) } | "t602" v1:R98 => { log.act(183, None, &[&v1]) } | "t607" v1:R102 => { log.act(184, None, &[&v1]) } | v0:"t617" v1:R109 "t618" => |span| { log.act(185, Some(span), &[&v0, &v1]) };
    R48: () -> "t77" R56 | "t78" "t79" | "t604" R100 | "t638" R125 | "t654" R138 | "t662" R144 "t663";
    R49: () -> "t80" | "t81" R229 | "t620" R111 "t621" | "t625" R114;
    R50: () -> "t82" "t83" | "t628" R117;
    R51: () -> "t84" | "t613" R106 "t614" | "t622" R112 | "t632" R121 | "t641" R128 "t642" | "t659" R142 "t660";
    R52: Shown -> "t85" => { log.act(204, None, &[]) } | "t86" v1:R148 => |span| { log.act(205, Some(span), &[&v1]) };
    R53: () -> "t87" R112 | "t648" R133 | "t667" R147;
    R54 -> "t88" R85;
    R55: () -> "t89" R84 | "t631" R120 | "t680" R157;
    R56: Shown -> v0:"t90" "t91" => |span| { log.act(213, Some(span), &[&v0]) } | "t675" R154 "t676";
    R57: Shown -> "t92" v1:R204 => |span| { log.act(215, Some(span), &[&v1]) } | "t626" v1:R115 => { log.act(216, None, &[&v1]) } | "t669" v1:R149 => |span| { log.act(217, Some(span), &[&v1]) };
    R58: () -> "t93" | "t94" "t95" | "t690" R163;
    R59: () -> "t96" R98 | "t97" | "t653" R137 | "t666" R146;
    R60: Shown -> "t98" v1:R149 => { log.act(225, None, &[&v1]) } | "t99" => |span| { log.check()?; log.act(226, Some(span), &[]) } | "t647" v1:R132 => |span| { log.act(227, Some(span), &[&v1]) } | "t684" R160 "t685";
    R61: () -> "t100" | "t101" R248 | "t697" R168 | "t706" R176;
    R62 -> "t102" => Alt233 | "t637" R124 => Alt234 | "t640" R127 => Alt235 | "t652" R136 => Alt236 | "t661" R143 => Alt237 | "t668" R148 => Alt238 | "t673" R152 => Alt239 | "t681" v1:R158 => Alt240 | "t688" R162 "t689" => Alt241 | "t695" R167 "t696" => Alt242 | "t705" v1:R175 => Alt243;
    R63: () -> "t103" | "t104" R59 | "t643" R129 | "t664" R145 "t665" | "t674" R153;
    R64: () -> "t105" R186 | "t655" R139 | "t679" R156;
    R65 -> "t106" R136 => Alt252 | "t644" R130 => Alt253 | "t670" R150 => Alt254 | "t735" R197 => Alt255;
    R66: () -> "t107" | "t650" R135 "t651" | "t657" R141 "t658" | "t693" R166 "t694" | "t703" R173 | "t729" R192;
    R67: () -> "t108" | "t649" R134 | "t740" R201;
    R68: () -> "t109" R248 | "t671" R151 "t672" | "t699" R170 "t700";
    R69: () -> "t110" "t111" | "t112" | "t677" R155 "t678" | "t702" R172;
    R70: Shown -> "t113" => { log.act(272, None, &[]) } | v0:"t114" => |span| { log.act(273, Some(span), &[&v0]) } | v0:"t682" v1:R159 "t683" => |span| { log.act(274, Some(span), &[&v0, &v1]) } | "t744" v1:R204 => { log.act(275, None, &[&v1]) };
    R71 -> "t115" => Alt276 | "t116" => Alt277 | "t691" R164 => Alt278;
    R72: () -> "t117" | "t701" R171 | "t714" R181 "t715";
    R73: () -> "t118" "t119" | "t710" R179 "t711" | "t712" R180 "t713" | "t730" R193 "t731" | "t742" R203 "t743";
    R74: () -> "t120" R176 | "t121";
    R75: () -> "t122" | "t123" R208;
    R76: () -> "t124" | "t125" | "t725" R190 "t726" | "t736" R198 | "t739" R200;
    R77: () -> "t126" | "t127" R246 | "t686" R161 "t687" | "t708" R178 "t709" | "t741" R202 | "t753" R212 "t754" | "t763" R219 "t764" | "t777" R229 "t778";
    R78: () -> "t128" "t129" | "t130";
    R79 -> v0:"t131" v1:R135 => Alt306 | "t132" => Alt307 | "t724" R189 => Alt308 | "t783" R234 "t784" => Alt309;
    R80 -> "t133" => Alt310 | "t772" R226 => Alt311 | "t793" v1:R241 => Alt312;
    R81: () -> "t134" "t135" | "t716" R182 | "t727" R191 "t728" | "t737" R199 "t738";
    R82: () -> "t136" | "t137" R145 | "t692" R165 | "t719" R184;
    R83: Shown -> "t138" v1:R170 => { log.act(321, None, &[&v1]) } | "t698" R169 | v0:"t704" v1:R174 => |span| { log.act(323, Some(span), &[&v0, &v1]) } | "t717" R183 "t718" => { log.act(324, None, &[]) } | "t755" v1:R213 "t756" => { log.act(325, None, &[&v1]) } | "t757" v1:R214 => { log.act(326, None, &[&v1]) } | "t799" R245 | "t806" R250 "t807";
    R84: () -> "t139" R96 | "t771" R225;
    R85: Shown -> v0:"t140" "t141" => { log.check()?; log.act(331, None, &[&v0]) } | "t142" "t143" => |span| { log.act(332, Some(span), &[]) } | "t751" v1:R210 => { log.act(333, None, &[&v1]) } | "t769" v1:R223 => |span| { log.act(334, Some(span), &[&v1]) } | "t781" v1:R232 => { log.act(335, None, &[&v1]) };
    R86: () -> "t144" | "t145" R7 | "t707" R177 | "t721" R186 | "t733" R195;
    R87: () -> "t146" | "t147" R247 | "t723" R188 | "t732" R194 | "t747" R207 "t748" | "t767" R222 "t768" | "t812" R253 "t813";
    R88: Shown -> v0:"t148" v1:"t149" => |span| { log.act(348, Some(span), &[&v0, &v1]) } | v0:"t150" v1:R79 => { log.act(349, None, &[&v0, &v1]) } | "t786" R236 v2:"t787" => { log.act(350, None, &[&v2]) };
    R89: () -> "t151" R176 | "t152" R223 | "t720" R185 | "t749" R208 | "t773" R227 "t774" | "t814" R254 "t815";
    R90: () -> "t153" "t154" | "t155" | "t770" R224 | "t802" R247;
    R91 -> v0:"t156" => Alt361 | "t157" "t158" => Alt362 | "t765" R220 => Alt363;
    R92: Shown -> "t159" => |span| { log.act(364, Some(span), &[]) } | "t160" R188 | "t722" v1:R187 => |span| { log.act(366, Some(span), &[&v1]) } | v0:"t779" v1:R230 => |span| { log.act(367, Some(span), &[&v0, &v1]) };
    R93 -> "t161" R214 => Alt368 | v0:"t162" => Alt369 | "t808" v1:R251 "t809" => Alt370 | "t821" v1:R258 => Alt371;
    R94 -> "t163";
    R95: () -> "t164" R197 | "t165" R240 | "t734" R196 | "t745" R205 | "t746" R206;
    R96: Shown -> v0:"t166" => { log.check()?; log.act(378, None, &[&v0]) } | "t167" v1:R150 => { log.check()?; log.act(379, None, &[&v1]) } | v0:"t758" v1:R215 "t759" => |span| { log.act(380, Some(span), &[&v0, &v1]) };
    R97: () -> "t168" "t169" | "t752" R211;
    R98: () -> "t170" | "t794" R242;
    R99: () -> "t171" | "t750" R209 | "t805" R249;
    R100: () -> "t172" R176 | "t173" "t174" | "t800" R246 "t801" | "t819" R257 "t820";
    R101: () -> "t175" | "t775" R228 "t776";
    R102: () -> "t176" "t177" | "t178" "t179";
    R103: () -> "t180" "t181" | "t182" "t183" | "t766" R221 | "t782" R233 | "t789" R238 "t790" | "t810" R252 "t811";
    R104: () -> "t184" R147 | "t185" | "t795" R243 "t796";
    R105: () -> "t186";
    R106 -> v0:"t187" => Alt406 | "t188" "t189" => Alt407 | v0:"t760" v1:R216 => Alt408 | "t785" R235 => Alt409;
    R107: () -> "t190" "t191";
    R108: () -> "t192" | "t193" | "t761" R217;
    R109: () -> "t194" | "t762" R218;
    R110 -> "t195" => Alt416 | "t788" v1:R237 => Alt417 | "t816" v1:R255 => Alt418;
    R111: () -> "t196" | "t197" | "t780" R231 | "t822" R259;
    R112: () -> "t198" | "t199" "t200";
    R113: () -> "t201" "t202";
    R114: () -> "t203" "t204";
    R115: () -> "t205";
    R116: () -> "t206" | "t207";
    R117: () -> "t208" "t209" | "t210" R80;
    R118: Shown -> "t211" => |span| { log.check()?; log.act(432, Some(span), &[]) } | "t792" R240 | "t797" R244 "t798" => { log.act(434, None, &[]) } | "t803" v1:R248 "t804" => |span| { log.check()?; log.act(435, Some(span), &[&v1]) };
    R119: Shown -> "t212" => { log.check()?; log.act(436, None, &[]) } | "t213" => |span| { log.act(437, Some(span), &[]) } | "t791" v1:R239 => |span| { log.act(438, Some(span), &[&v1]) };
    R120: () -> "t214" | "t215" R139;
    R121: Shown -> v0:"t216" "t217" => |span| { log.act(441, Some(span), &[&v0]) } | v0:"t218" => |span| { log.act(442, Some(span), &[&v0]) } | "t817" v1:R256 v2:"t818" => |span| { log.act(443, Some(span), &[&v1, &v2]) };
    R122: () -> "t219";
    R123: Shown -> "t220" "t221" => { log.act(445, None, &[]) } | "t222" R189;
    R124: () -> "t223" | "t224" "t225";
    R125: () -> "t226" | "t227";
    R126: () -> "t228";
    R127 -> "t229" "t230";
    R128 -> "t231" v1:R258;
    R129: Shown -> "t232" => |span| { log.check()?; log.act(454, Some(span), &[]) };
    R130: () -> "t233" "t234" | "t235";
    R131: () -> "t236" "t237" | "t238" R219;
    R132: () -> "t239" | "t240" R24;
    R133: () -> "t241" | "t242";
    R134: () -> "t243" | "t244";
    R135: () -> "t245";
    R136: () -> "t246" | "t247";
    R137: Shown -> v0:"t248" v1:R148 => { log.act(468, None, &[&v0, &v1]) };
    R138: () -> "t249" | "t250" R46;
    R139: () -> "t251" R175;
    R140: () -> "t252" "t253";
    R141: () -> "t254" "t255";
    R142: () -> "t256";
    R143: () -> "t257";
    R144: () -> "t258" | "t259" R199;
    R145: Shown -> v0:"t260" "t261" => |span| { log.act(478, Some(span), &[&v0]) } | v0:"t262" => { log.act(479, None, &[&v0]) };
    R146: () -> "t263" "t264";
    R147: () -> "t265";
    R148: () -> "t266";
    R149: () -> "t267";
    R150: () -> "t268";
    R151 -> "t269" "t270" => Alt485 | "t271" => Alt486;
    R152 -> v0:"t272";
    R153: () -> "t273" | "t274";
    R154: Shown -> "t275" v1:R256 => { log.act(490, None, &[&v1]) } | v0:"t276" v1:"t277" => |span| { log.act(491, Some(span), &[&v0, &v1]) };
    R155: Shown -> v0:"t278" R184 => |span| { log.act(492, Some(span), &[&v0]) } | "t279" v1:R4 => |span| { log.check()?; log.act(493, Some(span), &[&v1]) };
    R156: () -> "t280" R207;
    R157: Shown -> "t281" R207;
    R158: () -> "t282" "t283";
    R159: () -> "t284" R163;
    R160: Shown -> "t285" => { log.act(498, None, &[]) };
    R161: () -> "t286";
    R162: Shown -> "t287" v1:R194 => |span| { log.act(500, Some(span), &[&v1]) } | "t288" => { log.act(501, None, &[]) };
    R163: () -> "t289";
    R164: () -> "t290" R194;
    R165: () -> "t291" R231 | "t292";
    R166: () -> "t293" R186;
    R167: () -> "t294" "t295";
    R168 -> "t296" R189 => Alt508 | "t297" => Alt509;
    #[recover(Shown::default())] R169: Shown -> "t298" => |span| { log.check()?; log.act(510, Some(span), &[]) } | "t299" => |span| { log.act(511, Some(span), &[]) };
    R170: () -> "t300";
    R171: Shown -> v0:"t301" => { log.act(513, None, &[&v0]) };
    R172: () -> "t302" | "t303";
    R173: () -> "t304" | "t305";
    R174: () -> "t306" R215;
    R175 -> "t307" "t308";
    R176: () -> "t309" | "t310";
    R177: Shown -> "t311" v1:R238 => |span| { log.act(522, Some(span), &[&v1]) };
    R178: Shown -> "t312" "t313" => |span| { log.act(523, Some(span), &[]) } | "t314" v1:R225 => |span| { log.act(524, Some(span), &[&v1]) };
    R179: () -> "t315" R198 | "t316" R140;
    R180: Shown -> "t317" v1:"t318" => |span| { log.act(527, Some(span), &[&v1]) };
    R181: () -> "t319" R245;
    R182: () -> "t320" R258 | "t321" "t322";
    R183: () -> "t323" | "t324";
    R184: () -> "t325" | "t326";
    R185: Shown -> "t327" "t328" => |span| { log.act(535, Some(span), &[]) };
    R186: Shown -> "t329" => { log.act(536, None, &[]) } | "t330" R190;
    R187: () -> "t331" R217;
    R188: Shown -> v0:"t332" => |span| { log.check()?; log.act(539, Some(span), &[&v0]) } | v0:"t333" v1:R40 => { log.check()?; log.act(540, None, &[&v0, &v1]) };
    R189: Shown -> v0:"t334" "t335" => { log.act(541, None, &[&v0]) } | "t336" => |span| { log.act(542, Some(span), &[]) };
    R190: Shown -> v0:"t337" => |span| { log.check()?; log.act(543, Some(span), &[&v0]) } | "t338" => |span| { log.act(544, Some(span), &[]) };
    R191: Shown -> "t339" => { log.check()?; log.act(545, None, &[]) } | v0:"t340" => |span| { log.check()?; log.act(546, Some(span), &[&v0]) };
    R192: () -> "t341";
    R193: () -> "t342" R238 | "t343" "t344";
    R194: () -> "t345" R225 | "t346";
    R195: Shown -> v0:"t347" => { log.act(552, None, &[&v0]) };
    R196: () -> "t348";
    R197: () -> "t349" R254;
    R198 -> "t350";
    R199: Shown -> "t351" R208 | v0:"t352" R64 => |span| { log.act(557, Some(span), &[&v0]) };
    R200: () -> "t353" R247 | "t354" "t355";
    #[recover(())] R201: () -> "t356";
    R202: () -> "t357" "t358" | "t359";
    R203: () -> "t360" "t361";
    R204: () -> "t362";
    R205: () -> "t363";
    R206: () -> "t364" "t365";
    R207: Shown -> "t366" v1:R230 => |span| { log.act(567, Some(span), &[&v1]) };
    R208: Shown -> v0:"t367" v1:R224 => { log.act(568, None, &[&v0, &v1]) } | "t368" v1:R21 => |span| { log.act(569, Some(span), &[&v1]) };
    R209: () -> "t369" | "t370" "t371";
    R210: Shown -> v0:"t372" => |span| { log.act(572, Some(span), &[&v0]) };
    R211: Shown -> "t373" => |span| { log.act(573, Some(span), &[]) };
    R212: () -> "t374" "t375";
    R213 -> "t376";
    R214: () -> "t377" "t378";
    R215: () -> "t379" | "t380" "t381";
    R216: Shown -> "t382" => |span| { log.act(579, Some(span), &[]) };
    R217: () -> "t383" "t384" | "t385" "t386";
    R218: () -> "t387" | "t388" "t389";
    R219: () -> "t390" "t391" | "t392";
    R220: Shown -> "t393" => { log.act(586, None, &[]) };
    R221: () -> "t394" | "t395";
    R222: () -> "t396" "t397" | "t398";
    R223 -> "t399";
    R224: () -> "t400" | "t401";
    R225: () -> "t402" | "t403";
    R226 -> "t404";
    R227: Shown -> "t405" "t406" => |span| { log.act(597, Some(span), &[]) } | "t407" => |span| { log.act(598, Some(span), &[]) };
    R228: () -> "t408";
    #[recover(())] R229: () -> "t409" | "t410" R29;
    R230: () -> "t411" "t412" | "t413" "t414";
    R231: () -> "t415" R249;
    R232: () -> "t416" R235 | "t417";
    R233: () -> "t418" | "t419" "t420";
    R234: () -> "t421" | "t422";
    R235: () -> "t423";
    R236: () -> "t424";
    R237: () -> "t425" | "t426" "t427";
    R238 -> "t428" => Alt615 | "t429" => Alt616;
    R239: () -> "t430" R244 | "t431" R85;
    R240: Shown -> v0:"t432" => |span| { log.act(619, Some(span), &[&v0]) };
    R241: Shown -> "t433" "t434" => { log.act(620, None, &[]) } | "t435" => |span| { log.act(621, Some(span), &[]) };
    R242: Shown -> "t436" => { log.act(622, None, &[]) } | "t437" => |span| { log.act(623, Some(span), &[]) };
    R243: () -> "t438" "t439";
    R244: () -> "t440" "t441";
    R245: Shown -> v0:"t442" => { log.act(626, None, &[&v0]) } | v0:"t443" => |span| { log.act(627, Some(span), &[&v0]) };
    R246: () -> "t444" | "t445";
    R247: () -> "t446" R259 | "t447";
    R248: () -> "t448" "t449";
    R249: () -> "t450" | "t451" "t452";
    R250: Shown -> "t453" => { log.act(635, None, &[]) } | "t454" => { log.act(636, None, &[]) };
    R251: Shown -> v0:"t455" => |span| { log.act(637, Some(span), &[&v0]) } | v0:"t456" v1:R85 => |span| { log.act(638, Some(span), &[&v0, &v1]) };
    R252: Shown -> "t457" => { log.act(639, None, &[]) } | "t458" R100 => |span| { log.act(640, Some(span), &[]) };
    R253: () -> "t459" R256;
    R254: () -> "t460" R258;
    R255: () -> "t461";
    R256: () -> "t462" | "t463";
    R257 -> "t464" "t465" => Alt646 | "t466" => Alt647;
    R258: Shown -> "t467" => |span| { log.act(648, Some(span), &[]) };
    R259: Shown -> "t468" => |span| { log.act(649, Some(span), &[]) };
}
case1 Bnf 5 [0: parse] {
    params(log: &Log);
    pub R0: Shown -> "t0" "t1" R1 "t1" => |span| { log.act(1, Some(span), &[]) } | "t4" R1 v2:"t5" => |span| { log.act(2, Some(span), &[&v2]) };
    R1: Shown -> "t1" v1:"t1" => { log.act(3, None, &[&v1]) } | "t2" R1 v2:R1 v3:R0 => |span| { log.act(4, Some(span), &[&v2, &v3]) } | v0:"t3" => { log.act(5, None, &[&v0]) };
}
case2 Bnf 8 [0: parse 2: parse_r2] {
    params(log: &Log);
    pub R0: () -> "t0" "t1" R2 | "t6" R1 "t7";
    R1: () -> "t2" "t3" "t3" | R2;
    pub R2: Shown -> "t4" v1:"t2" "t5" "t0" => |span| { log.act(5, Some(span), &[&v1]) };
}
case3 Bnf 13 [0: parse 3: parse_r3] {
    params(log: &Log);
    pub R0: Shown -> "t0" v1:"t0" => |span| { log.act(1, Some(span), &[&v1]) } | v0:"t10" v1:R1 "t11" => { log.act(2, None, &[&v0, &v1]) } | "t12" R2;
    R1 -> R2 "t1" "t2" => Alt4 | "t3" R0 => Alt5 | v0:"t4" => Alt6 | "t5" "t6" => Alt7 | R3 "t13" => Alt8;
    R2: Shown -> v0:"t7" => |span| { log.act(9, Some(span), &[&v0]) };
    pub R3: Shown -> "t8" "t9" => |span| { log.act(10, Some(span), &[]) };
}
case4 Bnf 34 [0: parse] {
    params(log: &Log);
    pub R0: () -> "t0" | "t1" | R1;
    R1 -> "t2" "t3";
}
case5 Bnf 37 [0: parse] {
    params(log: &Log);
    pub R0 -> "t0" "t1" => Alt1 | "t2" "t3" "t4" "t5" => Alt2 | R1 "t6" => Alt3 | "t10" R1 => Alt4;
    R1: Shown -> "t7" v1:"t8" "t9" => { log.act(5, None, &[&v1]) };
}
case6 Ebnf 26 [0: parse] {
    params(log: &Log);
    pub R0 -> v0:R1* %% "t0" "t1" => Alt1 | "t8" R1 => Alt2;
    R1 -> ("t2" "t3") "t4" "t5" => Alt3 | "t6" R0 => Alt4 | "t7" R1 R0 => Alt5;
}
case7 Ebnf 34 [0: parse] {
    params(log: &Log);
    #[recover(())] pub R0: () -> "t0" | "t1" | R1;
    R1: Shown -> "t2" "t0" v2:"t3" "t4" => |span| { log.act(4, Some(span), &[&v2]) } | v0:"t5"? "t6" v2:R1 => |span| { log.act(5, Some(span), &[&v0, &v2]) };
}
case8 Ebnf 47 [0: parse] {
    params(log: &Log);
    pub R0: () -> "t0" R1 R1+ %% "t1" "t2" | "t3" R1 R1? "t4" | ("t5" | "t6" R1) | "t7" R0 | "t12" R1;
    R1: Shown -> "t8" => { log.act(6, None, &[]) } | v0:"t9" v1:R1 => { log.check()?; log.act(7, None, &[&v0, &v1]) } | v0:"t10"+ "t11" => |span| { log.act(8, Some(span), &[&v0]) };
}
case9 Ebnf 48 [0: parse 1: parse_r1] {
    params(log: &Log);
    pub R0: Shown -> v0:"t0" => { log.act(1, None, &[&v0]) } | v0:"t1"* % "t2" => |span| { log.act(2, Some(span), &[&v0]) } | "t3" => |span| { log.act(3, Some(span), &[]) } | "t4" "t5" v2:"t6"* => |span| { log.act(4, Some(span), &[&v2]) } | "t18" v1:R1 v2:"t19" => |span| { log.act(5, Some(span), &[&v1, &v2]) } | "t20" v1:R2 => |span| { log.act(6, Some(span), &[&v1]) };
    pub R1: () -> "t2"? "t7" | ε | "t8" "t9" | "t10" R3* | R3;
    R2 -> "t11" ("t12") => Alt12 | "t13" v1:"t14"* %% "t15" v2:"t16" => Alt13;
    R3: () -> "t17" "t15";
}
case10 Ebnf 50 [0: parse 2: parse_r2] {
    params(log: &Log);
    pub R0: Shown -> "t0" v1:"t1"? "t2" => |span| { log.act(1, Some(span), &[&v1]) } | "t3" => { log.act(2, None, &[]) } | v0:"t4" => |span| { log.check()?; log.act(3, Some(span), &[&v0]) } | "t6" v1:R1 "t7" => |span| { log.act(4, Some(span), &[&v1]) } | R2 => { log.act(5, None, &[]) };
    R1: () -> "t3";
    pub R2: () -> "t5" | ε;
}
case11 Ebnf 56 [0: parse] {
    params(log: &Log);
    pub R0: () -> "t0" R1+ %% "t1" ("t2" R1 "t3")+ | "t8" R1 "t9";
    R1: () -> R2 R2 | "t4" | "t10" R2;
    R2: () -> "t3"* % "t2" "t5"+ %% "t2" "t6" "t7";
}
case12 Ebnf 62 [0: parse] {
    params(log: &Log);
    pub R0: () -> "t0" "t0" R1 | "t1" (ε | "t2" "t3" "t1") R1 | R1 | "t5" R1 "t6";
    R1: Shown -> "t4" => |span| { log.act(5, Some(span), &[]) };
}
case13 Ebnf 70 [0: parse] {
    params(log: &Log);
    pub R0 -> ε => Alt1 | "t0" R1 R1? => Alt2 | "t1" => Alt3 | R1 => Alt4;
    R1 -> v0:"t2" "t3" "t3" => Alt5 | v0:"t4" v1:"t5" => Alt6;
}
case14 Rewritten 1 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" => Alt1 | R0 "t3" R0 "t1" "t2" => Alt2 | "t0" "t4" => Alt3 | R1 "t8" => Alt4;
    R1: () -> R2 R3+ % "t5" | "t9" R2 "t10" | R3 "t11";
    R2 -> v0:"t6";
    #[recover(Shown::default())] R3: Shown -> v0:"t7" => |span| { log.act(9, Some(span), &[&v0]) };
}
case15 Rewritten 6 [0: parse 3: parse_r3] {
    #![rewrite] params(log: &Log);
    pub R0: Shown -> ε => |span| { log.act(1, Some(span), &[]) } | R0 "t0" | v0:"t1" v1:R1* v2:"t2" v3:(ε) => { log.act(3, None, &[&v0, &v1, &v2, &v3]) } | R1 "t20" => { log.act(4, None, &[]) } | v0:R2 "t21" => |span| { log.act(5, Some(span), &[&v0]) };
    R1: () -> "t3" R2? "t4" "t5"+ %% "t6" "t7" ("t8" R2 "t9") | "t3" R2? "t4" R2 R0 "t10"? "t11" | "t22" R3;
    R2: Shown -> v0:("t12" ("t7" | "t13")? "t14")+ "t15" "t16" => { log.act(9, None, &[&v0]) };
    pub R3: Shown -> "t17" v1:"t7"+ % "t18" => |span| { log.act(10, Some(span), &[&v1]) } | ε => |span| { log.act(11, Some(span), &[]) } | "t17" v1:"t7"+ % "t18" "t19" => { log.act(12, None, &[&v1]) };
}
case16 Rewritten 18 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0: () -> "t0" "t0" R2 | R1 | "t7" R2;
    R1: () -> "t1" (("t2" R2 | R2 | R2* % "t1" "t3")) "t2";
    R2: Shown -> v0:"t4"? "t5" v2:"t6"+ => |span| { log.act(5, Some(span), &[&v0, &v2]) } | v0:R1 => { log.act(6, None, &[&v0]) };
}
case17 Rewritten 40 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0: () -> "t0" | "t0" "t1" "t1" | "t2" R1 R0? | R1 "t4";
    R1: () -> "t0" "t3" "t1";
}
case18 Rewritten 52 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    pub R0: Shown -> "t0" v1:R1 v2:"t1"* % "t2" "t3" v4:R1 => { log.act(1, None, &[&v1, &v2, &v4]) } | "t15" R1;
    pub R1: Shown -> "t4" v1:"t5"? v2:"t6" "t7" => |span| { log.act(3, Some(span), &[&v1, &v2]) } | v0:"t4" "t5"? "t8" v3:R0 v4:"t9" => { log.act(4, None, &[&v0, &v3, &v4]) } | "t4" "t10" => { log.act(5, None, &[]) } | v0:R1 "t14" v2:"t11" v3:"t12" v4:("t13" | ε | "t12") v5:"t6"? => { log.act(6, None, &[&v0, &v2, &v3, &v4, &v5]) };
}
case19 Rewritten 57 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    pub R0: Shown -> "t0" v1:"t0"* %% "t1" => |span| { log.act(1, Some(span), &[&v1]) } | v0:R0 v1:"t8" "t2" v3:"t3"+ % "t4" v4:R2? "t5" v6:"t3"* % "t6" "t7" => { log.act(2, None, &[&v0, &v1, &v3, &v4, &v6]) } | v0:R0 "t9" v2:R1 => |span| { log.act(3, Some(span), &[&v0, &v2]) } | R1;
    #[recover(Shown::default())] pub R1: Shown -> v0:R3 => |span| { log.act(5, Some(span), &[&v0]) } | R1 "t11" "t10" | v0:"t22" v1:R2 v2:"t23" => |span| { log.act(7, Some(span), &[&v0, &v1, &v2]) } | v0:R3 v1:"t24" => |span| { log.act(8, Some(span), &[&v0, &v1]) };
    #[recover(())] R2: () -> (ε) "t12" | (ε) "t13" "t14"? "t1"?;
    R3: Shown -> "t15" ("t16" "t17" "t3") => { log.act(11, None, &[]) } | v0:R2* % "t18" "t19" v2:"t18"? => |span| { log.act(12, Some(span), &[&v0, &v2]) } | "t20" => |span| { log.act(13, Some(span), &[]) } | "t21" => { log.act(14, None, &[]) };
}
case20 Rewritten 58 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    pub R0 -> v0:R1 v1:"t0" v2:"t0" => Alt1 | ε => Alt2 | R0 "t5" "t1" R0 "t2"? "t3" "t4" => Alt3 | "t8" R1 => Alt4;
    pub R1: () -> "t6"* %% "t7";
}
case21 Rewritten 65 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    pub R0: () -> ε | "t0" "t0" | R1 "t1"+ "t2" "t3" | "t4" "t4"+ "t5" "t6"? | R1;
    #[recover(())] pub R1: () -> "t7";
}
case22 Rewritten 66 [0: parse 2: parse_r2] {
    #![rewrite] params(log: &Log);
    #[recover(Shown::default())] pub R0: Shown -> v0:"t0"* % "t1" "t2" v2:"t3"* => { log.check()?; log.act(1, None, &[&v0, &v2]) } | "t23" R1 "t24" => |span| { log.act(2, Some(span), &[]) };
    R1 -> "t4" R3+ "t5" "t6" => Alt3 | R2 => Alt4 | "t25" R3 "t26" => Alt5;
    pub R2 -> "t7" => Alt6 | R2 "t11" "t8" "t9"+ % "t10" => Alt7 | v0:"t12" v1:R2* % "t13" v2:R2 "t14" => Alt8 | "t15" "t16" v2:"t17" => Alt9;
    R3 -> "t18" => Alt10 | v0:"t18" v1:(("t19") "t20" | R1 | "t21" "t22") v2:R1 => Alt11;
}
case23 Rewritten 69 [0: parse 1: parse_r1 2: parse_r2 3: parse_r3] {
    #![rewrite] params(log: &Log);
    #[recover] pub R0 -> R2 => Alt1 | R1 "t15" => Alt2 | "t16" R2 => Alt3;
    pub R1: () -> "t0" R2? "t1" R3 | ε | R3 "t17";
    pub R2 -> "t2" "t3" => Alt7 | "t2" "t3" R2 "t4" => Alt8 | v0:R2 v1:"t5" v2:R3 v3:R0 v4:"t0" => Alt9 | "t3"? ("t6" | "t7"+ % "t6" "t8" R0+ % "t9" "t10" | "t11" "t12") => Alt10;
    pub R3: () -> "t12" "t13" "t14";
}
case24 Rewritten 74 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" => Alt1 | "t1" R2 ("t2" | R2? "t3") R1 => Alt2 | "t1" R2 "t4" "t4"+ R2 => Alt3 | "t1" R2 "t4" "t5" "t6" => Alt4 | "t19" R1 => Alt5 | R2 => Alt6;
    R1: Shown -> "t7" v1:R2 R2 => { log.act(7, None, &[&v1]) } | "t8" R2 | v0:R1 v1:"t12" "t9" v3:"t10"* % "t11" => { log.act(9, None, &[&v0, &v1, &v3]) } | v0:(R2 R2 | "t13"* | "t14") => { log.act(10, None, &[&v0]) };
    R2: Shown -> v0:("t15" | "t16" "t5"+ "t17" | "t11" "t18") => |span| { log.act(11, Some(span), &[&v0]) };
}
case25 Rewritten 91 [0: parse] {
    #![rewrite] params(log: &Log);
    #[recover(Shown::default())] pub R0: Shown -> "t0" => { log.check()?; log.act(1, None, &[]) } | "t1" v1:R0 v2:"t2"+ %% "t2" "t3" => |span| { log.act(2, Some(span), &[&v1, &v2]) } | "t1" v1:R0 v2:"t2"+ %% "t2" "t4" => |span| { log.act(3, Some(span), &[&v1, &v2]) } | "t23" v1:R1 => |span| { log.act(4, Some(span), &[&v1]) };
    R1: Shown -> "t5" => |span| { log.act(5, Some(span), &[]) } | v0:R0 "t9" "t6" "t7" v4:"t8"? => |span| { log.act(6, Some(span), &[&v0, &v4]) } | v0:R0 "t9" v2:"t10" v3:R2 => { log.act(7, None, &[&v0, &v2, &v3]) } | R0 "t9" "t11" "t12" v4:(R2 "t13" | R1 "t14" | "t15" "t16" R0) => { log.act(8, None, &[&v4]) } | v0:R2 => |span| { log.act(9, Some(span), &[&v0]) };
    R2: Shown -> ("t17" ("t18") "t19" | ε | "t20") "t21" "t22" => { log.check()?; log.act(10, None, &[]) };
}
case26 Lookahead 5 [0: parse] {
    params(log: &Log);
    #[lookahead(3)] pub R0 -> "t0" "t1" "t2"? "t2" => Alt1 | v0:R1 => Alt2;
    #[lookahead(2)] R1: Shown -> ε => |span| { log.act(3, Some(span), &[]) };
}
case27 Lookahead 16 [0: parse] {
    params(log: &Log);
    #[lookahead(3)] pub R0: Shown -> "t0" "t0" => |span| { log.act(1, Some(span), &[]) } | "t0" v1:"t0" "t1" v3:"t2" => |span| { log.act(2, Some(span), &[&v1, &v3]) } | R1 "t15" | "t16" R2;
    #[lookahead(3)] R1: Shown -> "t3" => { log.act(5, None, &[]) } | "t17" R3;
    #[lookahead(2)] R2: Shown -> v0:"t4" v1:"t5"* %% "t6" v2:"t7" => { log.check()?; log.act(7, None, &[&v0, &v1, &v2]) } | "t3" v1:R2+ v2:"t8" v3:R4? v4:"t9" => |span| { log.act(8, Some(span), &[&v1, &v2, &v3, &v4]) } | "t2" => { log.act(9, None, &[]) } | "t18" v1:R4 => |span| { log.act(10, Some(span), &[&v1]) };
    #[lookahead(4)] R3: Shown -> ε => { log.act(11, None, &[]) };
    #[lookahead(2)] R4 -> "t10" "t11" "t12" "t13"* % "t14";
}
case28 Lookahead 33 [0: parse 1: parse_r1] {
    params(log: &Log);
    #[lookahead(2)] pub R0: Shown -> "t0" v1:"t1"? v2:(ε | "t2" R1 R1* "t3") => |span| { log.act(1, Some(span), &[&v1, &v2]) } | v0:R1 => { log.act(2, None, &[&v0]) };
    #[lookahead(3)] #[recover(Shown::default())] pub R1: Shown -> "t4" v1:("t3"? "t5" R2? | R2 | "t6" R2 "t7") v2:R3 => { log.act(3, None, &[&v1, &v2]) } | v0:R2 "t16" => { log.act(4, None, &[&v0]) } | v0:R3 v1:"t17" => { log.act(5, None, &[&v0, &v1]) };
    #[lookahead(2)] #[recover(Shown::default())] R2: Shown -> "t8" => |span| { log.act(6, Some(span), &[]) };
    #[lookahead(3)] R3 -> "t9" => Alt7 | "t10" "t11" R2* => Alt8 | "t12" => Alt9 | v0:"t13" v1:("t14") v2:R0* % "t7" "t15" => Alt10;
}
case29 Lookahead 35 [0: parse 1: parse_r1 2: parse_r2] {
    params(log: &Log);
    #[lookahead(2)] #[recover(Shown::default())] pub R0: Shown -> "t0" => |span| { log.act(1, Some(span), &[]) } | "t1" v1:"t2" "t0" v3:"t0"* => |span| { log.act(2, Some(span), &[&v1, &v3]) } | "t3" v1:(R1+ %% "t4" | "t5" R1 "t5" | ε) v2:R2 => { log.act(3, None, &[&v1, &v2]) } | v0:R1+ "t6" => |span| { log.act(4, Some(span), &[&v0]) } | "t10" R1;
    #[lookahead(4)] pub R1: Shown -> "t7" "t2" "t8" => |span| { log.act(6, Some(span), &[]) } | R2 "t11";
    #[lookahead(2)] pub R2: Shown -> "t9" => |span| { log.act(8, Some(span), &[]) } | ε => |span| { log.act(9, Some(span), &[]) };
}
case30 Lookahead 62 [0: parse] {
    params(log: &Log);
    #[lookahead(4)] pub R0: Shown -> "t0" "t0" v2:R1 => { log.act(1, None, &[&v2]) } | v0:"t1" (ε | "t2" "t3" "t1") v2:R1 => |span| { log.act(2, Some(span), &[&v0, &v2]) } | v0:("t4" | "t5" | "t4" R0) "t6" R0 => { log.act(3, None, &[&v0]) } | "t13" R1 v2:"t14" => |span| { log.check()?; log.act(4, Some(span), &[&v2]) };
    #[lookahead(2)] R1: () -> "t7" ("t8") | ("t9" | "t10" | "t11" R0) "t12";
}
case31 Operators 5 [0: parse] {
    params(log: &Log);
    pub R0 -> "t0" "t1" "t2" => Alt1 | #[right(2)] R0 "t2" R0 => Alt2 | #[left(1)] R0 "t3" R0 => Alt3 | #[right(2)] R0 "t4" v2:R0 => Alt4 | #[left(1)] R0 "t5" R0 => Alt5 | #[left(1)] R0 "t6" R0 => Alt6;
}
case32 Operators 8 [0: parse] {
    params(log: &Log);
    #[recover(Shown::default())] pub R0: Shown -> "t0" => { log.act(1, None, &[]) } | #[nonassoc(2)] v0:R0 "t0" v2:R0 => { log.act(2, None, &[&v0, &v2]) } | #[right(1)] v0:R0 "t1" v2:R0 => { log.act(3, None, &[&v0, &v2]) } | #[prefix(2)] "t2" v1:("t3" | "t4" R0? | "t5" R0) "t6" v3:R0 => |span| { log.act(4, Some(span), &[&v1, &v3]) };
}
case33 Operators 9 [0: parse] {
    params(log: &Log);
    pub R0: () -> "t0" R1 | "t1" | "t2" ("t3" "t4" R1 | "t5") | #[prefix(1)] "t4" R0 "t6" R0 | #[postfix(0)] R0 "t4" | #[right(0)] R0 "t3" R0 | #[postfix(2)] R0 "t7" R1 "t8" | #[prefix(0)] "t8" "t9" "t10" R0 | "t24" R1;
    R1: () -> "t11" "t12"? "t13" ("t14" "t15"? | "t16" "t17" | "t18") | "t19" R0 "t0" | "t20" | "t21" "t22" | #[prefix(0)] "t23" R1;
}
case34 Operators 17 [0: parse] {
    params(log: &Log);
    pub R0 -> "t0" "t1" R1 "t0" => Alt1 | "t2" => Alt2 | "t3" "t0" "t4" "t5" => Alt3 | "t6" R1 => Alt4 | #[prefix(1)] "t7" v1:R0 => Alt5 | #[prefix(2)] "t8" "t3" "t9" R0 => Alt6 | #[left(2)] v0:R0 "t10" "t11" "t12" R0 => Alt7 | "t17" R1 "t18" => Alt8;
    R1 -> "t13" "t14" => Alt9 | "t15" => Alt10 | #[left(2)] R1 "t16" R1 => Alt11;
}
case35 Operators 18 [0: parse] {
    params(log: &Log);
    pub R0: Shown -> v0:"t0" "t1" => |span| { log.act(1, Some(span), &[&v0]) } | #[postfix(0)] v0:R0 "t2" v2:"t3"+ "t4" => |span| { log.check()?; log.act(2, Some(span), &[&v0, &v2]) } | #[right(0)] R0 v1:"t1" v2:R0 => |span| { log.act(3, Some(span), &[&v1, &v2]) } | #[prefix(3)] "t4" v1:R0 => |span| { log.act(4, Some(span), &[&v1]) } | #[left(1)] R0 "t5" R0 => |span| { log.act(5, Some(span), &[]) } | #[postfix(2)] R0 "t6" | #[prefix(2)] "t7" R0;
}
case36 Operators 21 [0: parse] {
    params(log: &Log);
    pub R0: () -> "t0" | "t1" R0 "t1" | #[nonassoc(0)] R0 "t0" R0 | #[nonassoc(0)] R0 "t2" R0 | #[postfix(2)] R0 "t3" | #[postfix(3)] R0 "t4";
}
case37 Operators 23 [0: parse] {
    params(log: &Log);
    #[recover(Shown::default())] pub R0: Shown -> "t0" "t1" => { log.act(1, None, &[]) } | v0:"t2" => |span| { log.act(2, Some(span), &[&v0]) } | #[left(0)] v0:R0 v1:"t3" v2:R0 => { log.act(3, None, &[&v0, &v1, &v2]) } | #[nonassoc(2)] v0:R0 v1:"t0" v2:R0 => { log.check()?; log.act(4, None, &[&v0, &v1, &v2]) };
}
case38 Operators 26 [0: parse] {
    params(log: &Log);
    pub R0: Shown -> "t0" v1:"t1" v2:("t2" "t2"? | "t3" "t4" | "t5" ("t6") "t6") => |span| { log.act(1, Some(span), &[&v1, &v2]) } | #[right(3)] v0:R0 "t7" v2:R0 => |span| { log.act(2, Some(span), &[&v0, &v2]) } | #[nonassoc(2)] v0:R0 "t8" v2:R0 => |span| { log.act(3, Some(span), &[&v0, &v2]) } | #[nonassoc(2)] R0 "t4" v2:R0 => |span| { log.act(4, Some(span), &[&v2]) } | #[left(1)] v0:R0 "t9" R0 => |span| { log.act(5, Some(span), &[&v0]) } | #[prefix(3)] "t3" R0;
}
case39 Mixed 8 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" "t1" v2:R1 => Alt1 | R1 "t19" => Alt2 | "t20" R2 => Alt3;
    #[recover(Shown::default())] pub R1: Shown -> "t2" "t3" v2:R2? "t4" v4:"t5"* % "t6" => { log.act(4, None, &[&v2, &v4]) } | "t8" v1:R1 #[prefer] v2:("t7" R1)? => |span| { log.act(5, Some(span), &[&v1, &v2]) };
    #[lookahead(4)] R2: Shown -> "t9" "t10" "t11" v3:("t12"? "t13" | "t14" "t15")? "t16" => { log.act(6, None, &[&v3]) } | v0:"t18" v1:R2 #[prefer] v2:("t17" R2)? => |span| { log.act(7, Some(span), &[&v0, &v1, &v2]) };
}
case40 Mixed 32 [0: parse] {
    #![rewrite] params(log: &Log);
    #[recover(Shown::default())] pub R0: Shown -> v0:R2 v1:"t0" => |span| { log.act(1, Some(span), &[&v0, &v1]) } | v0:R2 v1:"t0" "t1" "t2" => { log.act(2, None, &[&v0, &v1]) } | v0:R0 "t3" v2:R0* v3:R1 => { log.act(3, None, &[&v0, &v2, &v3]) } | R1 "t7" => { log.act(4, None, &[]) };
    #[lookahead(4)] #[recover] R1 -> "t4" R2 => Alt5 | "t8" R2 => Alt6;
    R2 -> "t5"+ %% "t6" "t3";
}
case41 Mixed 34 [0: parse] {
    #![rewrite] params(log: &Log);
    #[lookahead(4)] pub R0: Shown -> "t0" => |span| { log.act(1, Some(span), &[]) } | "t1" => |span| { log.act(2, Some(span), &[]) } | "t8" R1 "t9";
    #[lookahead(4)] #[recover(Shown::default())] R1: Shown -> "t2" v1:"t3" (("t4") | "t5" "t6"?)? => |span| { log.act(4, Some(span), &[&v1]) } | "t2" "t3" v2:(("t4") | "t5" "t6"?)? "t7" v4:R0 => |span| { log.check()?; log.act(5, Some(span), &[&v2, &v4]) };
}
case42 Mixed 40 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" => Alt1 | "t0" "t1" "t1" => Alt2 | "t2" R1 R0? => Alt3 | "t15" R1 => Alt4;
    pub R1 -> "t3" => Alt5 | "t3" "t4" "t2" R1 => Alt6 | v0:"t0"* %% "t5" "t6" "t7" "t8" => Alt7 | "t9" ("t10"* "t11" | "t12" R0 "t6" | "t13" "t14") R1 "t1" => Alt8;
}
case43 Mixed 41 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    #[lookahead(3)] pub R0: () -> R1* %% "t0" | "t2" R0 #[prefer] ("t1" R0)? | R1 "t7" | R2 "t8";
    pub R1 -> v0:"t3" => Alt5 | v0:R1 v1:"t4" => Alt6;
    R2: () -> "t5" "t6";
}
case44 Mixed 65 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0: Shown -> ε => |span| { log.act(1, Some(span), &[]) } | "t0" v1:"t0" => { log.act(2, None, &[&v1]) } | v0:R1 v1:"t1"+ v2:"t2" "t3" => { log.check()?; log.act(3, None, &[&v0, &v1, &v2]) } | v0:"t4" "t4"+ "t5" v3:"t6"? => { log.act(4, None, &[&v0, &v3]) } | v0:R1 => |span| { log.act(5, Some(span), &[&v0]) };
    #[lookahead(3)] R1: () -> "t7";
}
case45 Mixed 69 [0: parse 3: parse_r3] {
    #![rewrite] params(log: &Log);
    #[recover] pub R0 -> R2 => Alt1 | "t1" R0 #[prefer] ("t0" R0)? => Alt2 | "t13" R1 => Alt3;
    #[lookahead(2)] R1: Shown -> "t2" => |span| { log.act(4, Some(span), &[]) } | v0:R0 "t3" => |span| { log.act(5, Some(span), &[&v0]) } | ε => |span| { log.act(6, Some(span), &[]) } | R2 "t14" | "t15" R3 "t16";
    R2: Shown -> v0:"t4"+ % "t4" v1:R3 v2:"t4"+ => |span| { log.act(9, Some(span), &[&v0, &v1, &v2]) };
    pub R3: Shown -> "t5" v1:("t6"+ ("t7" | "t8" | "t9" "t8") | "t6" "t10"? "t11" | ε) "t12" v3:"t9" => { log.act(10, None, &[&v1, &v3]) };
}
case46 Mixed 70 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    #[lookahead(3)] pub R0: Shown -> ε => |span| { log.check()?; log.act(1, Some(span), &[]) } | v0:R0 "t1" "t0" v3:R1 v4:R1? => { log.act(2, None, &[&v0, &v3, &v4]) } | v0:"t2" "t1" => |span| { log.act(3, Some(span), &[&v0]) } | R1;
    pub R1: Shown -> "t3" "t4" "t5" => |span| { log.act(5, Some(span), &[]) };
}
case47 Mixed 71 [0: parse] {
    #![rewrite] params(log: &Log);
    #[lookahead(3)] #[recover(())] pub R0: () -> "t0" R1 | #[left(3)] R0 "t1" R0 | "t8" R1 "t9";
    #[lookahead(3)] R1 -> "t2"+ %% "t3" "t4" => Alt4 | "t5" "t6" R1+ %% "t3" "t7" => Alt5 | "t5" => Alt6 | "t5" R1 => Alt7;
}
case48 Mixed 80 [0: parse] {
    #![rewrite] params(log: &Log);
    #[lookahead(4)] pub R0: Shown -> v0:R1* %% "t0" v1:R1 v2:"t1"? "t2" => |span| { log.check()?; log.act(1, Some(span), &[&v0, &v1, &v2]) } | v0:R1* %% "t0" v1:R1 v2:R1 => |span| { log.act(2, Some(span), &[&v0, &v1, &v2]) } | R1* %% "t0" "t3" => |span| { log.act(3, Some(span), &[]) } | v0:"t12" v1:R1 => { log.act(4, None, &[&v0, &v1]) };
    #[recover] R1 -> ("t4" | "t5" "t6" | "t7" ("t8" "t4" | "t9" | "t2"+ "t10")) "t11";
}
case49 Padded 16 [0: parse 1: parse_r1 2: parse_r2 4: parse_r4] {
    #![rewrite] params(log: &Log);
    #[lookahead(3)] pub R0: Shown -> "t0" v1:R3+ v2:"t1" => { log.act(1, None, &[&v1, &v2]) } | "t0" v1:R3+ v2:"t1" v3:"t2" "t3" v5:("t4" | "t5") => |span| { log.act(2, Some(span), &[&v1, &v2, &v3, &v5]) } | v0:"t6"? v1:"t7" "t8" => |span| { log.act(3, Some(span), &[&v0, &v1]) } | R1;
    #[lookahead(2)] pub R1: Shown -> "t9" => { log.act(5, None, &[]) } | v0:R2 "t28" => { log.check()?; log.act(6, None, &[&v0]) } | v0:R3 => { log.act(7, None, &[&v0]) } | v0:R4 v1:"t29" => |span| { log.act(8, Some(span), &[&v0, &v1]) };
    pub R2: () -> R4 "t10" | R4 R0 | "t11" "t12" R1 | #[left(1)] R2 "t13" R3 "t14" R2;
    R3: Shown -> v0:"t15" "t16" v2:("t17" "t18"? "t19" | ε | "t20") => |span| { log.act(13, Some(span), &[&v0, &v2]) } | ("t21" "t22") => |span| { log.act(14, Some(span), &[]) };
    pub R4 -> "t23" "t24" "t25" => Alt15 | "t23" => Alt16 | "t23" "t26" R4 "t27" R0 => Alt17;
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case50 Padded 22 [0: parse] {
    #![rewrite] params(log: &Log);
    #[recover(Shown::default())] pub R0: Shown -> "t0" => |span| { log.act(1, Some(span), &[]) } | #[postfix(1)] v0:R0 "t0" => { log.act(2, None, &[&v0]) } | R1 "t3";
    #[lookahead(4)] R1: Shown -> "t0" "t1" "t2" => { log.act(4, None, &[]) };
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case51 Padded 25 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" "t0" ("t1" "t2" R1 | "t3" R1 R1? "t4") R1 => Alt1 | "t4" "t5" "t1" => Alt2 | ("t6" R1 R1 | R0 "t7")? => Alt3 | "t8" "t1" => Alt4 | "t11" v1:R1 => Alt5;
    #[lookahead(3)] R1: Shown -> "t8" => |span| { log.act(6, Some(span), &[]) } | v0:"t10" v1:R1 #[prefer] v2:("t9" R1)? => { log.check()?; log.act(7, None, &[&v0, &v1, &v2]) };
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case52 Padded 31 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0 -> v0:"t0" v1:"t1"? R1 => Alt1 | "t0" "t1"? => Alt2 | R0 "t3" "t2" "t1"? => Alt3 | R1 => Alt4;
    R1: Shown -> "t4" v1:"t5"+ "t6" => { log.act(5, None, &[&v1]) } | "t7" => { log.act(6, None, &[]) } | "t9" v1:R1 #[prefer] v2:("t8" R1)? => |span| { log.act(7, Some(span), &[&v1, &v2]) };
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case53 Padded 34 [0: parse 3: parse_r3 4: parse_r4] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" R1 R4 => Alt1 | #[postfix(0)] R0 "t0" => Alt2 | "t31" R1 "t32" => Alt3;
    R1: () -> (R4 "t0" | "t1" "t0") R2 "t2" | #[prefix(3)] "t3" R1 | R2 "t33" | R3 "t34";
    #[recover] R2 -> "t4" v1:("t5" "t5" | "t6" "t7") v2:R3 => Alt8 | "t4" "t8" "t1" => Alt9 | "t9" R4 "t10" "t11" => Alt10 | "t13" R2 #[prefer] v2:("t12" R2)? => Alt11 | R4 => Alt12;
    pub R3 -> "t14" "t15" => Alt13 | "t14" "t15" "t13" "t16" R0 => Alt14 | v0:"t17"? => Alt15 | "t19" R3 #[prefer] ("t18" R3)? => Alt16;
    #[lookahead(3)] pub R4 -> ("t20" | "t21" "t22" (ε)) "t2"+ % "t23" "t24" ("t25" "t1" | "t26" "t27" "t28" | "t29" "t30");
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case54 Padded 39 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" R1 "t1"+ %% "t2" "t0" => Alt1 | "t3" => Alt2 | #[left(1)] R0 "t4" R0 => Alt3 | #[left(3)] R0 "t5" R0 => Alt4 | #[prefix(1)] "t6" R0 => Alt5 | #[postfix(2)] R0 "t7" => Alt6 | #[postfix(2)] R0 "t8" => Alt7 | #[left(0)] R0 "t9" R0 "t10" R0 => Alt8 | #[prefix(0)] "t11" v1:R0 => Alt9 | R1 "t22" => Alt10;
    R1: Shown -> v0:("t12" "t13" "t14")* % "t6" v1:("t15" "t13"? | "t16" | "t17") ("t18" | "t19" "t9" | "t20" "t14") => |span| { log.act(11, Some(span), &[&v0, &v1]) } | #[postfix(1)] v0:R1 "t21" => |span| { log.act(12, Some(span), &[&v0]) };
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case55 Padded 96 [0: parse] {
    #![rewrite] params(log: &Log);
    pub R0 -> "t0" => Alt1 | "t7" R1 "t8" => Alt2;
    #[lookahead(4)] R1: Shown -> "t0" => { log.act(3, None, &[]) } | R0 "t2" "t1" "t0" v4:R1 => |span| { log.act(4, Some(span), &[&v4]) } | v0:"t0" "t0" "t3" v3:"t1"* % "t4" => |span| { log.act(5, Some(span), &[&v0, &v3]) } | "t0" v1:"t0" "t5" => |span| { log.act(6, Some(span), &[&v1]) } | #[prefix(3)] "t6" R1;
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case56 Padded 104 [0: parse] {
    #![rewrite] params(log: &Log);
    #[lookahead(2)] pub R0 -> "t0" => Alt1 | "t0" "t1" => Alt2 | R0 "t7" "t2" "t3"* % "t4" "t5" "t6" => Alt3 | R0 "t9" "t8" => Alt4 | "t20" R1 "t21" => Alt5;
    R1: Shown -> "t10" v1:R2+ % "t11" "t12" => { log.act(6, None, &[&v1]) } | "t13" "t5" => |span| { log.act(7, Some(span), &[]) } | v0:"t10" v1:R2+ % "t11" => |span| { log.act(8, Some(span), &[&v0, &v1]) } | v0:R1 v1:(("t14" "t15"? "t16") "t17"+ | R2 | "t18") v2:"t4"? => |span| { log.act(9, Some(span), &[&v0, &v1, &v2]) } | R2;
    R2: Shown -> "t19" => { log.check()?; log.act(11, None, &[]) };
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case57 Large 0 [0: parse 15: parse_r15] {
    params(log: &Log);
    pub R0: () -> "t0" | "t234" R1;
    R1: () -> "t1" R17 ("t2" | "t3" R7 R8? "t4" | "t5" "t6"* %% "t7" "t8") | "t9" ("t10" | "t11" "t12" R13 | "t13" R15 R16)? "t14" | "t235" R2 | "t236" R3 "t237";
    R2: () -> "t15" "t16"? "t17" R4+ "t18" R20 | "t19" "t20"+ % "t21" "t22" | "t23" R4 R19+ "t24" R9 | "t25" | "t238" R4 "t239" | "t240" R5 | "t242" R7 "t243" | "t244" R8;
    R3 -> "t26" "t27"* %% "t28" "t29" "t30"+ "t31" => Alt15 | "t32" R19? "t33" "t34"+ "t35" R8 => Alt16 | "t36" R20+ % "t37" "t38" => Alt17 | "t241" v1:R6 => Alt18 | "t245" R9 "t246" => Alt19;
    R4: Shown -> "t39" => { log.act(20, None, &[]) } | v0:"t40" v1:R10* % "t41" v2:"t42" v3:("t43" ("t44" R21 | "t45" | "t46" "t47")* "t48" R19)? v4:"t49" v5:("t50" | "t51" R20)? v6:"t52" => |span| { log.act(21, Some(span), &[&v0, &v1, &v2, &v3, &v4, &v5, &v6]) } | "t53" R2 => |span| { log.act(22, Some(span), &[]) } | v0:"t54" v1:R2 => |span| { log.check()?; log.act(23, Some(span), &[&v0, &v1]) } | "t247" R10 | v0:"t249" v1:R12 v2:"t250" => |span| { log.act(25, Some(span), &[&v0, &v1, &v2]) };
    R5: () -> "t55" | "t56" ("t57" R13 | "t58") | "t59" | "t248" R11 | "t251" R13 | "t253" R15 | "t254" R16 "t255";
    R6: () -> "t60" ("t61" "t62"? "t63" | "t64")* "t65" | "t66" R8 | "t252" R14;
    R7 -> "t67" R10 "t68"? "t69" => Alt36 | "t70" "t71" v2:R1? "t72" "t73" => Alt37 | "t74" ("t75" "t76"* %% "t77" "t78" "t79" | "t80" R20 R12 | "t81" R10 R4) ("t82" | "t83" "t84" R22)* % "t85" "t86" => Alt38 | v0:"t87" => Alt39 | "t257" R18 "t258" => Alt40 | "t259" R19 "t260" => Alt41 | "t265" R23 => Alt42;
    R8: Shown -> v0:"t88" v1:R12 "t89" => { log.act(43, None, &[&v0, &v1]) } | "t90" "t91" R16 => |span| { log.act(44, Some(span), &[]) } | "t92" v1:"t93" v2:("t94" R5 | "t95" R8 | "t96" "t97"? "t98" ("t99")) "t100" => |span| { log.check()?; log.act(45, Some(span), &[&v1, &v2]) } | "t256" v1:R17 => { log.act(46, None, &[&v1]) } | v0:"t263" v1:R21 => { log.act(47, None, &[&v0, &v1]) } | "t264" v1:R22 => { log.check()?; log.act(48, None, &[&v1]) };
    R9: () -> "t101" R12 R14;
    R10: Shown -> "t102" "t103" => { log.check()?; log.act(50, None, &[]) } | "t104" => { log.act(51, None, &[]) } | "t105" v1:"t106"+ "t107" v3:R22 => { log.act(52, None, &[&v1, &v3]) } | v0:"t261" v1:R20 v2:"t262" => |span| { log.act(53, Some(span), &[&v0, &v1, &v2]) };
    R11: Shown -> v0:"t108" => |span| { log.act(54, Some(span), &[&v0]) } | "t109" v1:R13+ % "t110" v2:"t111" "t112" => |span| { log.act(55, Some(span), &[&v1, &v2]) } | v0:"t113" v1:"t114" v2:R1 v3:"t115"* %% "t116" "t117" => { log.check()?; log.act(56, None, &[&v0, &v1, &v2, &v3]) };
    R12 -> "t118" v1:("t119") v2:"t120" => Alt57 | "t121" v1:R3 => Alt58;
    R13: () -> "t122" "t123" ("t124" | "t125" R22) | "t126" | "t127" "t128" R3 "t129";
    R14: Shown -> "t130" v1:R16 v2:R17? "t131" => |span| { log.act(62, Some(span), &[&v1, &v2]) } | "t132" v1:R5 => { log.check()?; log.act(63, None, &[&v1]) } | "t133" => |span| { log.act(64, Some(span), &[]) } | v0:"t134" v1:R22 => |span| { log.act(65, Some(span), &[&v0, &v1]) };
    pub R15: () -> "t135" "t136" | "t137" | "t138" R20 | "t139" "t140" "t141";
    R16: () -> "t142" R20 R19 R18;
    R17: () -> "t143" R23 "t144";
    R18: () -> "t145" R22 | "t146" ("t147" R15 | "t148" ("t149" "t150" | "t151" R6 | "t152")* %% "t153" "t154" | "t155") ("t156" "t157" | "t158" | "t159" "t160") R13 | "t161" ("t162" R18+ % "t163" "t164") "t165"? "t166" "t167" | "t168" "t169" R12;
    R19: () -> "t170" "t171" R23 | "t172" | "t173" "t174" ("t175" | "t176" R2+ "t177")* % "t178" "t179" | "t180" "t181";
    R20: () -> "t182" R23 "t183" | "t184" ("t185" "t186" R1) | "t187" R4* %% "t188" "t189" "t190" R12+ %% "t191" "t192";
    R21 -> "t193" => Alt83 | "t194" v1:("t195" R1 "t196"+ %% "t197" "t198" | "t199" R9+ "t200" ("t201" "t202" | "t203" "t204") | "t205" "t206" R14) "t207"* "t208" v4:R17* %% "t209" "t210" => Alt84 | "t211" "t212" R15 => Alt85;
    R22 -> "t213" R23 "t214" "t215" => Alt86 | "t216" "t217" R13 R14 => Alt87 | "t218" v1:("t219" R18)* % "t220" "t221" v3:"t222"? v4:"t223" => Alt88 | "t224" "t225" "t226" => Alt89;
    R23 -> v0:"t227" "t228"* "t229" => Alt90 | "t230" v1:"t231"+ % "t232" "t233" => Alt91;
}
case58 External 9 [0: parse] {
    params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7;
    #[lookahead(4)] pub R0: Shown -> R1+ %% "t0" => |span| { log.act(1, Some(span), &[]) } | "t1" v1:((R0 | "t2")* % "t2" "t3" "t4" | "t5") => |span| { log.act(2, Some(span), &[&v1]) } | "t7" R1 => |span| { log.act(3, Some(span), &[]) };
    #[lookahead(2)] R1 -> "t6";
}
case59 External 19 [0: parse 1: parse_r1] {
    #![rewrite] params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14; token "t15" = 15; token "t16" = 16; token "t17" = 17; token "t18" = 18; token "t19" = 19; token "t20" = 20; token "t21" = 21; token "t22" = 22; token "t23" = 23; token "t24" = 24;
    pub R0: Shown -> "t0" "t1" R1? v3:"t2" => { log.act(1, None, &[&v3]) } | R0 "t4" "t3" v3:R1 => { log.act(2, None, &[&v3]) } | "t0" R2 v2:R0 v3:("t5" "t6" | "t7" R1* %% "t8" "t9" | "t10" "t11") => |span| { log.act(3, Some(span), &[&v2, &v3]) } | "t12" v1:"t13" => |span| { log.act(4, Some(span), &[&v1]) } | v0:"t23" v1:R1 => |span| { log.act(5, Some(span), &[&v0, &v1]) };
    #[lookahead(2)] pub R1: Shown -> "t14" v1:"t15" v2:(ε | "t16" R2? "t17" | "t18" "t19"* R2) => |span| { log.act(6, Some(span), &[&v1, &v2]) } | v0:"t24" v1:R2 => |span| { log.act(7, Some(span), &[&v0, &v1]) };
    R2: () -> "t20" | "t21" "t6" "t22";
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case60 External 48 [0: parse] {
    params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14; token "t15" = 15; token "t16" = 16;
    pub R0: Shown -> R2 "t0" v2:R1 => { log.check()?; log.act(1, None, &[&v2]) } | "t14" R1;
    R1: Shown -> v0:"t1" => |span| { log.act(3, Some(span), &[&v0]) } | "t2" v1:"t1" => |span| { log.act(4, Some(span), &[&v1]) } | "t3" "t4" v2:"t5"* v3:"t6"+ % "t7" => { log.act(5, None, &[&v2, &v3]) } | v0:R2 v1:"t8"+ v2:"t9" => |span| { log.act(6, Some(span), &[&v0, &v1, &v2]) } | "t15" R2 "t16";
    R2: Shown -> "t10" v1:"t11"+ "t12" "t13" => { log.act(8, None, &[&v1]) };
}
case61 External 75 [0: parse] {
    #![rewrite] params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14; token "t15" = 15; token "t16" = 16;
    pub R0: Shown -> v0:("t0" | "t1" R1* % "t2" "t3" | "t4" "t5" "t6") v1:R1 => |span| { log.act(1, Some(span), &[&v0, &v1]) } | R0 "t8" "t7" | R1 "t16" => |span| { log.act(3, Some(span), &[]) };
    R1: Shown -> "t9" ("t10" "t10") v2:("t11" "t9" | "t12" "t13") v3:"t14"* %% "t9" "t15" => { log.act(4, None, &[&v2, &v3]) };
    pub Padding: () -> "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0" "t0";
}
case62 External 113 [0: parse] {
    params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13;
    #[lookahead(2)] pub R0: () -> ε | "t0"* %% "t0" "t1" R1 | "t2" | "t3" | "t11" R1;
    #[lookahead(3)] R1: Shown -> "t4" "t5" v2:"t5"* v3:"t6" => { log.act(6, None, &[&v2, &v3]) } | "t12" R2 "t13";
    #[lookahead(4)] R2: Shown -> ε => |span| { log.act(8, Some(span), &[]) } | "t7" v1:"t8"? v2:R1 "t9" => { log.act(9, None, &[&v1, &v2]) } | "t10" => |span| { log.act(10, Some(span), &[]) };
}
case63 External 122 [0: parse] {
    #![rewrite] params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14; token "t15" = 15; token "t16" = 16; token "t17" = 17; token "t18" = 18; token "t19" = 19; token "t20" = 20; token "t21" = 21; token "t22" = 22; token "t23" = 23; token "t24" = 24; token "t25" = 25; token "t26" = 26;
    pub R0: Shown -> "t0" v1:R2 => { log.act(1, None, &[&v1]) } | "t1" v1:"t0"* "t2" => |span| { log.act(2, Some(span), &[&v1]) } | #[postfix(2)] v0:R0 v1:"t3" => |span| { log.act(3, Some(span), &[&v0, &v1]) } | #[postfix(1)] v0:R0 v1:"t4" v2:R1 "t5" => { log.act(4, None, &[&v0, &v1, &v2]) } | #[right(3)] v0:R0 v1:"t6" v2:R0 => { log.act(5, None, &[&v0, &v1, &v2]) } | v0:R1 v1:"t25" => |span| { log.act(6, Some(span), &[&v0, &v1]) } | R2 "t26" => |span| { log.act(7, Some(span), &[]) };
    R1 -> ("t7" "t7" R2+ % "t8" | "t9"? "t10" | R2) "t11"? "t12" ("t13") => Alt8 | #[postfix(2)] R1 "t3" "t14"* %% "t15" "t16" => Alt9 | #[postfix(2)] R1 "t17" => Alt10 | #[right(3)] R1 "t18" R1 => Alt11 | #[postfix(2)] R1 "t19" => Alt12 | #[postfix(0)] R1 "t20" => Alt13;
    #[recover] R2 -> "t21" v1:"t6"+ v2:"t22" => Alt14 | "t21" "t6"+ "t23" R2 "t24" => Alt15;
}
case64 External 177 [0: parse 3: parse_r3] {
    params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14; token "t15" = 15; token "t16" = 16; token "t17" = 17; token "t18" = 18; token "t19" = 19; token "t20" = 20; token "t21" = 21; token "t22" = 22;
    #[lookahead(4)] pub R0: () -> "t0" | R4 R0 | "t0" "t0" | "t1"+ %% "t2" "t3" | R1 "t19" | R2;
    #[lookahead(4)] R1: Shown -> v0:"t4" R2 => |span| { log.check()?; log.act(7, Some(span), &[&v0]) } | "t20" v1:R3 => { log.act(8, None, &[&v1]) };
    #[lookahead(4)] R2: () -> ε | "t5" (("t6"* %% "t7" "t8" | "t9") | "t1") | "t21" R4 "t22";
    #[lookahead(3)] pub R3: () -> "t10" R4 "t10"+ "t11" ("t12" | ε | R4+) | "t13" R2 R1* "t14" | ε | "t13" "t15" "t16";
    #[lookahead(3)] #[recover(Shown::default())] R4: Shown -> "t17" "t18" => { log.check()?; log.act(16, None, &[]) };
}
case65 External 253 [0: parse 2: parse_r2] {
    params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14;
    #[lookahead(3)] pub R0: () -> ("t0" ("t1" R2? "t2" | "t3") | "t4") | "t5" "t6"+ %% "t7" R1 | "t14" R1 | R2;
    #[lookahead(2)] #[recover] R1 -> ε => Alt5 | "t8" "t9" => Alt6;
    #[lookahead(4)] pub R2: () -> "t10" "t11"* % "t12" "t13";
}
case66 External 269 [0: parse] {
    params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14; token "t15" = 15; token "t16" = 16;
    #[lookahead(4)] pub R0: Shown -> "t0" v1:R1 "t1" => { log.check()?; log.act(1, None, &[&v1]) } | "t14" v1:R1 "t15" => |span| { log.act(2, Some(span), &[&v1]) } | "t16" v1:R2 => |span| { log.act(3, Some(span), &[&v1]) };
    #[lookahead(3)] R1: () -> "t2" R2? "t3" "t4" R2;
    #[lookahead(2)] R2 -> ("t5" "t5" "t6")? "t7" => Alt5 | "t8" ("t9"+ R2+ "t10" | "t11" R0 | R2) R0? "t12" "t13" => Alt6;
}
case67 External 300 [0: parse] {
    params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14; token "t15" = 15; token "t16" = 16;
    pub R0: Shown -> "t0" v1:(("t1" | R2) R2 | "t2")+ %% "t3" "t4" v3:"t1"? v4:R2 => |span| { log.check()?; log.act(1, Some(span), &[&v1, &v3, &v4]) } | "t5" "t0" R1 R3+ v4:"t6" => |span| { log.act(2, Some(span), &[&v4]) } | "t7" => |span| { log.act(3, Some(span), &[]) } | v0:R1 => |span| { log.act(4, Some(span), &[&v0]) };
    #[recover(Shown::default())] R1: Shown -> v0:"t8" v1:R3 => { log.check()?; log.act(5, None, &[&v0, &v1]) } | R2 | R3 "t16";
    R2: Shown -> v0:"t9" => |span| { log.act(8, Some(span), &[&v0]) };
    #[recover(Shown::default())] R3: Shown -> "t10" v1:"t11"* "t12" => |span| { log.act(9, Some(span), &[&v1]) } | v0:"t13" => { log.act(10, None, &[&v0]) } | "t14" "t5" v2:"t11"* % "t7" => |span| { log.act(11, Some(span), &[&v2]) } | "t15" v1:R3 v2:R1 => { log.act(12, None, &[&v1, &v2]) };
}
case68 External 326 [0: parse] {
    #![rewrite] params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7;
    #[recover] pub R0 -> v0:("t0"+ % "t0" R1) v1:R1* %% "t1" => Alt1 | "t7" R1 => Alt2;
    R1 -> "t2" "t0" v2:"t3"+ "t4" => Alt3 | "t6" R1 #[prefer] ("t5" R1)? => Alt4;
}
case69 External 346 [0: parse] {
    #![rewrite] params(log: &Log);
    extern usize; token "t0" = 0; token "t1" = 1; token "t2" = 2; token "t3" = 3; token "t4" = 4; token "t5" = 5; token "t6" = 6; token "t7" = 7; token "t8" = 8; token "t9" = 9; token "t10" = 10; token "t11" = 11; token "t12" = 12; token "t13" = 13; token "t14" = 14;
    pub R0: Shown -> v0:"t0"* "t1" => |span| { log.act(1, Some(span), &[&v0]) } | v0:"t2" v1:(ε) => { log.act(2, None, &[&v0, &v1]) } | "t4" v1:R0 #[prefer] v2:("t3" R0)? => { log.act(3, None, &[&v1, &v2]) } | v0:"t13" v1:R1 "t14" => { log.act(4, None, &[&v0, &v1]) } | v0:R2 => { log.act(5, None, &[&v0]) };
    R1: () -> "t5" R2 | R2 | R2 "t6" R2? "t7"* "t8" (("t9" R1) R0 | ε) | #[prefix(1)] "t3" "t10"+ %% "t6" "t11" R1;
    R2: () -> "t12";
}
}
