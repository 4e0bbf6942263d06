(* Written by APML Studio. A port is a function from time to values; contracts, connections and
    axioms are assumptions; each proved contract is a theorem under those of its layer. *)

theory APML_Plant
  imports Main
begin

(* These add up the numerals in a time, and leave all data alone. *)
lemmas time =
  add.assoc [where 'a = nat] numeral_plus_numeral [where 'a = nat] one_add_one [where 'a = nat]
  numeral_plus_one [where 'a = nat] one_plus_numeral [where 'a = nat] add_num_simps

(* These multiply fractions away, so that arithmetic meets only whole factors. *)
lemma times_over: "d \<noteq> 0 \<Longrightarrow> d * (x / d) = x" for x :: "'a::field"
  by simp
lemma scale_over: "q * d = p \<Longrightarrow> p \<noteq> 0 \<Longrightarrow> p * (x / d) = q * x" for x :: "'a::field"
  by auto
lemma scale_left: "q * a = c \<Longrightarrow> q * (a * b) = c * b" for a :: "'a::comm_ring"
  by (simp only: mult.assoc [symmetric])
lemma scale_right: "q * b = c \<Longrightarrow> q * (a * b) = a * c" for a :: "'a::comm_ring"
  by (simp only: mult.left_commute [of q a b])

(* These carry what is known of integers over to the reals. *)
lemma as_reals:
  "a = b \<Longrightarrow> of_int a = (of_int b :: 'a::linordered_field)"
  "a \<le> b \<Longrightarrow> of_int a \<le> (of_int b :: 'a)" "\<not> b < a \<Longrightarrow> of_int a \<le> (of_int b :: 'a)"
  "a < b \<Longrightarrow> of_int a + 1 \<le> (of_int b :: 'a)" "\<not> b \<le> a \<Longrightarrow> of_int a + 1 \<le> (of_int b :: 'a)"
  using of_int_le_iff [of "a + 1" b, where 'a = 'a] by auto
lemmas distribute = of_int_add of_int_diff of_int_minus of_int_mult of_int_numeral of_int_0 of_int_1

(* These add up comparisons of reals, each with a weight k, until a constant is left. *)
lemma absurd: "(0 :: 'a::linordered_field) < 0 \<Longrightarrow> False"
  by simp
lemma unequal: "a \<noteq> b \<Longrightarrow> 0 < k \<Longrightarrow> 0 - k * (b - a) = 0 \<Longrightarrow> False" for k :: "'a::linordered_field"
  by simp
lemma weigh:
  fixes k :: "'a::linordered_field"
  shows "a \<le> b \<Longrightarrow> 0 < k \<Longrightarrow> 0 < s - k * (b - a) \<Longrightarrow> 0 < s" "\<not> b < a \<Longrightarrow> 0 < k \<Longrightarrow> 0 < s - k * (b - a) \<Longrightarrow> 0 < s"
    "a < b \<Longrightarrow> 0 < k \<Longrightarrow> 0 \<le> s - k * (b - a) \<Longrightarrow> 0 < s" "\<not> b \<le> a \<Longrightarrow> 0 < k \<Longrightarrow> 0 \<le> s - k * (b - a) \<Longrightarrow> 0 < s"
    "a \<le> b \<Longrightarrow> 0 < k \<Longrightarrow> 0 \<le> s - k * (b - a) \<Longrightarrow> 0 \<le> s" "\<not> b < a \<Longrightarrow> 0 < k \<Longrightarrow> 0 \<le> s - k * (b - a) \<Longrightarrow> 0 \<le> s"
    "a < b \<Longrightarrow> 0 < k \<Longrightarrow> 0 \<le> s - k * (b - a) \<Longrightarrow> 0 \<le> s" "\<not> b \<le> a \<Longrightarrow> 0 < k \<Longrightarrow> 0 \<le> s - k * (b - a) \<Longrightarrow> 0 \<le> s"
  using mult_nonneg_nonneg [of k "b - a"] mult_pos_pos [of k "b - a"] by linarith+
lemma weigh_equation:
  fixes k :: "'a::linordered_field"
  shows "a = b \<Longrightarrow> 0 < s - k * (b - a) \<Longrightarrow> 0 < s" "a = b \<Longrightarrow> 0 \<le> s - k * (b - a) \<Longrightarrow> 0 \<le> s"
    "a = b \<Longrightarrow> s - k * (b - a) = 0 \<Longrightarrow> s = 0"
  by simp_all
lemma remainder: "s = k \<Longrightarrow> 0 < k \<Longrightarrow> 0 < s" "s = k \<Longrightarrow> 0 \<le> k \<Longrightarrow> 0 \<le> s" for k :: "'a::linordered_field"
  by simp_all
lemmas positive = zero_less_one zero_less_numeral

datatype (plugins only:) (dead 'r) Reading = Reading
    (Reading_value: 'r)
    (Reading_valid: bool)

(* The reals are any ordered field, and nothing is assumed of a quotient by 0. *)
locale architecture =
  fixes quotient :: "'r::linordered_field \<Rightarrow> 'r \<Rightarrow> 'r"
  assumes quotient: "\<And>x y. y \<noteq> 0 \<Longrightarrow> quotient x y * y = x"
begin

abbreviation (input) top :: "int" where
    "top \<equiv> 80"

abbreviation (input) scaled :: "'r \<Rightarrow> 'r" where
    "scaled x \<equiv> 5 / 10 * x"
    for x :: 'r

definition Sensor_keeps where Sensor_keeps_def:
    "Sensor_keeps raw o' \<longleftrightarrow>
     (\<forall>n (x :: int). raw n = x \<longrightarrow> 0 \<le> x \<longrightarrow> x \<le> 100 \<longrightarrow> o' (n + 1) = Reading (scaled (of_int x)) (x \<le> top))"
    for raw :: "nat \<Rightarrow> int"
    and o' :: "nat \<Rightarrow> 'r Reading"

lemma Sensor_keeps_reads: (* SR-1: Reads (within range) *)
  fixes raw :: "nat \<Rightarrow> int"
    and o' :: "nat \<Rightarrow> 'r Reading"
  assumes "Sensor_keeps raw o'"
  shows "\<And>n (x :: int).
       raw n = x \<Longrightarrow>
       0 \<le> x \<Longrightarrow>
       x \<le> 100 \<Longrightarrow>
       o' (n + 1) = Reading (scaled (of_int x)) (x \<le> top)"
  by (atomize (full))?
    (fact Sensor_keeps_def [THEN iffD1, OF assms])

definition Check_keeps where Check_keeps_def:
    "Check_keeps i ok \<longleftrightarrow>
     (\<forall>n. Reading_valid (i n) \<longrightarrow> ok (n + 1))"
    for i :: "nat \<Rightarrow> 'r Reading"
    and ok :: "nat \<Rightarrow> bool"

lemma Check_keeps_checks:
  fixes i :: "nat \<Rightarrow> 'r Reading"
    and ok :: "nat \<Rightarrow> bool"
  assumes "Check_keeps i ok"
  shows "\<And>n. Reading_valid (i n) \<Longrightarrow> ok (n + 1)"
  by (atomize (full))?
    (fact Check_keeps_def [THEN iffD1, OF assms])

(* Left out, because it does not follow from the leaves: Meter_exact *)
definition Meter_keeps where Meter_keeps_def:
    "Meter_keeps raw ok \<longleftrightarrow>
     (\<forall>n. raw n \<le> top \<longrightarrow> ok (n + 2))"
    for raw :: "nat \<Rightarrow> int"
    and ok :: "nat \<Rightarrow> bool"

lemma Meter_keeps_accepts:
  fixes raw :: "nat \<Rightarrow> int"
    and ok :: "nat \<Rightarrow> bool"
  assumes "Meter_keeps raw ok"
  shows "\<And>n. raw n \<le> top \<Longrightarrow> ok (n + 2)"
  by (atomize (full))?
    (fact Meter_keeps_def [THEN iffD1, OF assms])

(* Inside Meter *)
context
  fixes raw :: "nat \<Rightarrow> int"
    and ok :: "nat \<Rightarrow> bool"
    and "sensor_raw" :: "nat \<Rightarrow> int"
    and "sensor_o" :: "nat \<Rightarrow> 'r Reading"
    and "check_i" :: "nat \<Rightarrow> 'r Reading"
    and "check_ok" :: "nat \<Rightarrow> bool"
  assumes sensor: "Sensor_keeps sensor_raw sensor_o"
    and check: "Check_keeps check_i check_ok"
    and ranges:
      "\<And>n. 0 \<le> raw n"
      "\<And>n. raw n \<le> 100"
      "\<And>n. 0 \<le> sensor_raw n"
      "\<And>n. sensor_raw n \<le> 100"
    and enter: "\<And>n. sensor_raw n = raw n"
    and on: "\<And>n. check_i n = sensor_o n"
    and leave: "\<And>n. ok n = check_ok n"
  notes "sensor_reads" = Sensor_keeps_reads [OF sensor]
    and "check_checks" = Check_keeps_checks [OF check]
begin

lemma Meter_half:
  fixes n :: nat
  assumes t: "raw n = 1"
  shows "Reading_value (sensor_o (n + 1)) = 5 / 10"
proof -
  (* s1 at time 1, using sensor_reads from time 0 *)
  have "sensor_raw n = 1"
    using t enter [of n] by metis
  moreover have "(0 :: int) \<le> 1"
  proof -
    have "(0 :: int) \<le> 1"
      by arith
    then show ?thesis
      by satx
  qed
  moreover have "(1 :: int) \<le> 100"
  proof -
    have "(1 :: int) \<le> 100"
      by arith
    then show ?thesis
      by satx
  qed
  ultimately have promised: "sensor_o (n + 1) = Reading (scaled (of_int 1)) (1 \<le> top)"
    by (rule "sensor_reads")
  have s1: "Reading_value (sensor_o (n + 1)) = 5 / 10"
  proof -
    have "(10 * (5 / 10) :: 'r) = 5"
      by (rule times_over, simp)
    moreover have "(10 * (5 / 10) :: 'r) = 5 \<Longrightarrow> (10 * (5 / 10 * of_int 1) :: 'r) = 5 * of_int 1"
      by (erule scale_left)
    moreover have "(Reading_value (Reading (5 / 10 * of_int 1) ((1 :: int) \<le> 80)) :: 'r) = 5 / 10 * of_int 1"
      by (rule Reading.sel)
    moreover have "z_1 = z_2 \<Longrightarrow> Reading_value z_1 = Reading_value z_2"
        for z_1 :: "'r Reading" and z_2 :: "'r Reading"
      by (simp only:)
    note this [of "Reading (5 / 10 * of_int 1) ((1 :: int) \<le> 80)" "sensor_o (n + 1)"]
    moreover have "sensor_o (n + 1) = z_1 \<Longrightarrow> z_1 = sensor_o (n + 1)"
        for z_1 :: "'r Reading"
      by metis
    note this [of "Reading (5 / 10 * of_int 1) ((1 :: int) \<le> 80)"]
    moreover have "(of_int 1 :: 'r) = 1"
      by (simp only: distribute)
    moreover have "10 * z_1_2 = 5 \<Longrightarrow> 10 * z_2_2 = 5 * z_3 \<Longrightarrow> z_4 = z_2_2 \<Longrightarrow> z_4 = z_5 \<Longrightarrow> z_3 = 1 \<Longrightarrow> z_5 = z_1_2"
        for z_1_2 :: 'r and z_2_2 :: 'r and z_3 :: 'r and z_4 :: 'r and z_5 :: 'r
      by (rule ccontr,
        erule unequal [where k = 10], rule positive,
        erule weigh_equation(3) [where k = 1],
        erule weigh_equation(3) [where k = "-1"],
        erule weigh_equation(3) [where k = "-10"],
        erule weigh_equation(3) [where k = 10],
        erule weigh_equation(3) [where k = "-5"],
        (algebra | simp add: algebra_simps))
    note this [of "5 / 10" "5 / 10 * of_int 1" "of_int 1" "Reading_value (Reading (5 / 10 * of_int 1) ((1 :: int) \<le> 80))" "Reading_value (sensor_o (n + 1))"]
    ultimately show ?thesis
      using promised by satx
  qed
  show "Reading_value (sensor_o (n + 1)) = 5 / 10"
    by (fact s1)
qed

theorem Meter_accepts:
  fixes n :: nat
  assumes t: "raw n \<le> top"
  shows "ok (n + 2)"
proof -
  (* s1 at time 1, using sensor_reads from time 0 *)
  have "sensor_raw n = sensor_raw n"
    by metis
  moreover have "0 \<le> sensor_raw n"
  proof -
    have "0 \<le> raw n"
      by (rule ranges)
    then show ?thesis
      using enter [of n] by metis
  qed
  moreover have "sensor_raw n \<le> 100"
    using t enter [of n] by arith
  ultimately have promised: "sensor_o (n + 1) = Reading (scaled (of_int (sensor_raw n))) (sensor_raw n \<le> top)"
    by (rule "sensor_reads")
  have s1: "Reading_valid (sensor_o (n + 1))"
  proof -
    have "Reading_valid (Reading (5 / 10 * of_int (sensor_raw n)) (sensor_raw n \<le> 80) :: 'r Reading) = (sensor_raw n \<le> 80)"
      by (rule Reading.sel)
    moreover have "z_1 = z_2 \<Longrightarrow> Reading_valid z_1 = Reading_valid z_2"
        for z_1 :: "'r Reading" and z_2 :: "'r Reading"
      by (simp only:)
    note this [of "Reading (5 / 10 * of_int (sensor_raw n)) (sensor_raw n \<le> 80)" "sensor_o (n + 1)"]
    moreover have "raw n \<le> 80 \<Longrightarrow> sensor_raw n = raw n \<Longrightarrow> sensor_raw n \<le> 80"
      by arith
    moreover have "sensor_o (n + 1) = z_1 \<Longrightarrow> z_1 = sensor_o (n + 1)"
        for z_1 :: "'r Reading"
      by metis
    note this [of "Reading (5 / 10 * of_int (sensor_raw n)) (sensor_raw n \<le> 80)"]
    ultimately show ?thesis
      using promised t enter [of n] by satx
  qed
  (* s2 at time 2, using check_checks from time 1 *)
  have "Reading_valid (check_i (n + 1))"
    using s1 on [of "n + 1"] by metis
  then have s2: "check_ok (n + 2)"
    by (rule "check_checks" [where n = "n + 1", unfolded time])
  (* s3 at time 2, by logic *)
  have s3: "ok (n + 2)"
    using s2 leave [of "n + 2"] by satx
  show "ok (n + 2)"
    by (fact s3)
qed

(* Left out, because it is not proved: Meter_exact *)

lemma Meter_layer: "Meter_keeps raw ok"
  unfolding Meter_keeps_def
  by (rule allI, rule impI, fact Meter_accepts)

end

definition Meter_built where Meter_built_def:
    "Meter_built raw ok \<longleftrightarrow>
     (\<exists>(sensor_raw :: nat \<Rightarrow> int)
     (sensor_o :: nat \<Rightarrow> 'r Reading)
     (check_i :: nat \<Rightarrow> 'r Reading)
     (check_ok :: nat \<Rightarrow> bool).
     Sensor_keeps sensor_raw sensor_o \<and>
     Check_keeps check_i check_ok \<and>
     (\<forall>n. 0 \<le> raw n) \<and>
     (\<forall>n. raw n \<le> 100) \<and>
     (\<forall>n. 0 \<le> sensor_raw n) \<and>
     (\<forall>n. sensor_raw n \<le> 100) \<and>
     (\<forall>n. sensor_raw n = raw n) \<and>
     (\<forall>n. check_i n = sensor_o n) \<and>
     (\<forall>n. ok n = check_ok n))"
    for raw :: "nat \<Rightarrow> int"
    and ok :: "nat \<Rightarrow> bool"

theorem Meter_correct:
  fixes raw :: "nat \<Rightarrow> int"
    and ok :: "nat \<Rightarrow> bool"
  assumes "Meter_built raw ok"
  shows "Meter_keeps raw ok"
proof -
  obtain "sensor_raw" :: "nat \<Rightarrow> int"
      and "sensor_o" :: "nat \<Rightarrow> 'r Reading"
      and "check_i" :: "nat \<Rightarrow> 'r Reading"
      and "check_ok" :: "nat \<Rightarrow> bool"
      where parts: "Sensor_keeps sensor_raw sensor_o \<and>
       Check_keeps check_i check_ok \<and>
       (\<forall>n. 0 \<le> raw n) \<and>
       (\<forall>n. raw n \<le> 100) \<and>
       (\<forall>n. 0 \<le> sensor_raw n) \<and>
       (\<forall>n. sensor_raw n \<le> 100) \<and>
       (\<forall>n. sensor_raw n = raw n) \<and>
       (\<forall>n. check_i n = sensor_o n) \<and>
       (\<forall>n. ok n = check_ok n)"
    using Meter_built_def [THEN iffD1, OF assms] by (elim exE) (erule that)
  note sensor = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note check = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note range = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note range_2 = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note range_3 = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note range_4 = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note enter = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note on = parts [THEN conjunct1] and parts = parts [THEN conjunct2]
  note leave = parts
  show ?thesis
    by (rule Meter_layer,
      fact sensor,
      fact check,
      fact range [THEN spec],
      fact range_2 [THEN spec],
      fact range_3 [THEN spec],
      fact range_4 [THEN spec],
      fact enter [THEN spec],
      fact on [THEN spec],
      fact leave [THEN spec])
qed

(* Inside the pattern *)
context
  fixes "meter_raw" :: "nat \<Rightarrow> int"
    and "meter_ok" :: "nat \<Rightarrow> bool"
  assumes ranges:
      "\<And>n. 0 \<le> meter_raw n"
      "\<And>n. meter_raw n \<le> 100"
begin

context
  assumes meter: "Meter_keeps meter_raw meter_ok"
  notes "meter_accepts" = Meter_keeps_accepts [OF meter]
begin

theorem low: (* SR-2: Accepts low values *)
  fixes n :: nat
  assumes t: "meter_raw n \<le> top"
  shows "meter_ok (n + 2)"
proof -
  (* s1 at time 2, using meter_accepts from time 0 *)
  from t have s1: "meter_ok (n + 2)"
    by (rule "meter_accepts")
  show "meter_ok (n + 2)"
    by (fact s1)
qed

(* These contracts do not follow from the leaves, so what rests on them holds in this layer only. *)
context
  assumes "meter_exact":
      "\<And>n. meter_raw n > top \<Longrightarrow> \<not> meter_ok (n + 2)"
begin

theorem hoped:
  fixes n :: nat
  assumes t: "meter_raw n > top"
  shows "\<not> meter_ok (n + 2)"
proof -
  (* s1 at time 2, using meter_exact from time 0 *)
  from t have s1: "\<not> meter_ok (n + 2)"
    by (rule "meter_exact")
  show "\<not> meter_ok (n + 2)"
    by (fact s1)
qed

end

end

(* The same, from nothing but the contracts of the leaves and the way in which all is built. *)
context
  assumes meter: "Meter_built meter_raw meter_ok"
begin

theorem "low_from_leaves":
    "\<And>n. meter_raw n \<le> top \<Longrightarrow> meter_ok (n + 2)"
  by (fact low [OF Meter_correct [OF meter]])

end

end

end

end
