(* Written by APML Studio. A port is a function from time to values; contracts, connections and
    axioms are the assumptions of a locale; each proved contract is a theorem in it. *)

theory APML_Crossing
  imports Main
begin

(* These add up the numerals in a time, and leave all data alone. *)
lemmas time =
  add.assoc [where 'a = nat] numeral_plus_numeral [where 'a = nat] one_add_one [where 'a = nat]
  numeral_plus_one [where 'a = nat] one_plus_numeral [where 'a = nat] add_num_simps

(* These use and show an in-between condition, one time after the other. *)
lemma meanwhile_at: "G \<and> (\<forall>s \<in> {a..b}. P s) \<Longrightarrow> t \<in> {a..b} \<Longrightarrow> P t" for t :: nat
  by blast
lemma interval_start: "P a \<Longrightarrow> \<forall>t \<in> {a..a}. P t" for a :: nat
  by simp
lemma interval_extend: "\<forall>t \<in> {a..b}. P t \<Longrightarrow> c = b + 1 \<Longrightarrow> P c \<Longrightarrow> \<forall>t \<in> {a..c}. P t" for a :: nat
  by (auto simp add: le_Suc_eq)

datatype (plugins only:) Light = Red | Amber | Green
typedecl Frame

(* Left out, because it has an error: the contract Sensor_leak *)
locale architecture =
  fixes seal :: "Frame \<Rightarrow> Frame"
    and unseal :: "Frame \<Rightarrow> Frame"
    and age :: "Frame \<Rightarrow> int"
    and valid :: "Frame \<Rightarrow> bool"
    and Sensor_axles :: "nat \<Rightarrow> int"
    and Sensor_frame :: "nat \<Rightarrow> Frame"
    and Sensor_count :: "nat \<Rightarrow> int"
    and Sensor_sealed :: "nat \<Rightarrow> Frame"
    and Logic_load :: "nat \<Rightarrow> int"
    and Logic_sealed :: "nat \<Rightarrow> Frame"
    and Logic_light :: "nat \<Rightarrow> Light"
    and Logic_frame :: "nat \<Rightarrow> Frame"
    and Barrier_light :: "nat \<Rightarrow> Light"
    and Barrier_test :: "nat \<Rightarrow> bool"
    and Barrier_down :: "nat \<Rightarrow> bool"
    and Barrier_bell :: "nat \<Rightarrow> bool"
    and Barrier_ok :: "nat \<Rightarrow> bool"
  assumes natural:
      "\<And>x. 0 \<le> age x"
      "\<And>n. 0 \<le> Sensor_axles n"
      "\<And>n. 0 \<le> Sensor_count n"
    and Radio_inverse: "\<And>(f :: Frame). unseal (seal f) = f"
    and Sensor_tally:
      "\<And>n (k :: int). Sensor_axles n = k \<Longrightarrow> 0 \<le> k \<Longrightarrow> Sensor_count (n + 1) = 2 * k"
    and Sensor_send:
      "\<And>n (f :: Frame). Sensor_frame n = f \<Longrightarrow> Sensor_sealed (n + 1) = seal f"
    and Logic_stop:
      "\<And>n. Logic_load n > 0 \<Longrightarrow> Logic_light (n + 1) = Red"
    and Logic_warn:
      "\<And>n. Logic_load n = 0 \<Longrightarrow> Logic_light (n + 1) = Amber"
    and Logic_read:
      "\<And>n (f :: Frame). Logic_sealed n = f \<Longrightarrow> Logic_frame (n + 2) = unseal f"
    and Barrier_lower:
      "\<And>n.
       \<not> (Barrier_light n = Green) \<Longrightarrow>
       \<not> (Barrier_light (n + 1) = Green) \<Longrightarrow>
       Barrier_down (n + 4) = True \<and> (\<forall>t \<in> {2..3 :: nat}. Barrier_bell (n + t) = True)"
    and Barrier_check:
      "(\<forall>n. Barrier_test n = True \<longrightarrow> Barrier_ok (n + 1) = True) \<or>
       (\<forall>n. Barrier_test n = True \<longrightarrow> Barrier_ok (n + 2) = True)"
    and counted: "\<And>n. Logic_load n = Sensor_count n"
    and radio: "\<And>n. Logic_sealed n = Sensor_sealed n"
    and lamp: "\<And>n. Barrier_light n = Logic_light n"
begin

lemma neverGreen:
  fixes n :: nat
  shows "Logic_light (n + 2) \<noteq> Green"
proof -
  (* s0 at time 0 names a value *)
  obtain k :: int where s0: "Sensor_axles n = k"
    by (rule that) (rule refl)
  have "0 \<le> k"
    unfolding s0 [symmetric] by (rule natural)
  (* s1 at time 1, using Sensor_tally from time 0 *)
  have "Sensor_axles n = k"
    by (fact s0)
  moreover have "0 \<le> k"
  proof -
    have "0 \<le> Sensor_axles n"
      by (rule natural)
    then show ?thesis
      using s0 by metis
  qed
  ultimately have s1: "Sensor_count (n + 1) = 2 * k"
    by (rule Sensor_tally)
  (* one of the cases holds *)
  have "Sensor_count (n + 1) > 0 \<or> Sensor_count (n + 1) = 0"
  proof -
    have "0 \<le> Sensor_count (n + 1)"
      by (rule natural)
    moreover have "0 \<le> Sensor_count (n + 1) \<Longrightarrow> \<not> (0 < Sensor_count (n + 1)) \<Longrightarrow> Sensor_count (n + 1) = 0"
      by arith
    ultimately show ?thesis
      by satx
  qed
  then consider "Sensor_count (n + 1) > 0"
      | "Sensor_count (n + 1) = 0"
    by satx
  then show ?thesis
  proof cases
    assume busy: "Sensor_count (n + 1) > 0"
    (* s2 at time 2, using Logic_stop from time 1 *)
    have "Logic_load (n + 1) > 0"
      using busy counted [of "n + 1"] by metis
    then have s2: "Logic_light (n + 2) = Red"
      by (rule Logic_stop [where n = "n + 1", unfolded time])
    show "Logic_light (n + 2) \<noteq> Green"
    proof -
      have "Red \<noteq> Green"
        by simp
      then show ?thesis
        using s2 by metis
    qed
  next
    assume free: "Sensor_count (n + 1) = 0"
    (* s2 at time 2, using Logic_warn from time 1 *)
    have "Logic_load (n + 1) = 0"
      using free counted [of "n + 1"] by metis
    then have s2: "Logic_light (n + 2) = Amber"
      by (rule Logic_warn [where n = "n + 1", unfolded time])
    show "Logic_light (n + 2) \<noteq> Green"
    proof -
      have "Amber \<noteq> Green"
        by simp
      then show ?thesis
        using s2 by metis
    qed
  qed
qed

theorem closes:
  fixes n :: nat
  assumes t: "Sensor_axles n > 0"
    and u: "Sensor_axles (n + 3) > 0"
  shows "Barrier_down (n + 6) = True \<and> (\<forall>t \<in> {4..5 :: nat}. Barrier_bell (n + t) = True)"
proof -
  (* s1 at time 2, using neverGreen from time 0 *)
  have s1_at2: "Logic_light (n + 2) \<noteq> Green"
    by (rule neverGreen)
  (* s1 at time 3, using neverGreen from time 1 *)
  have s1_at3: "Logic_light (n + 3) \<noteq> Green"
    by (rule neverGreen [where n = "n + 1", unfolded time])
  (* s2 at time 4, using Barrier_lower from time 2 *)
  have "\<not> (Barrier_light (n + 2) = Green)"
    using s1_at2 lamp [of "n + 2"] by metis
  moreover have "\<not> (Barrier_light (n + 3) = Green)"
    using s1_at3 lamp [of "n + 3"] by metis
  ultimately have s2_at4: "Barrier_bell (n + 4) = True"
    by (rule Barrier_lower [where n = "n + 2", THEN meanwhile_at [where t = 2], unfolded time]) simp
  (* s2 at time 5, using Barrier_lower from time 2 *)
  have "\<not> (Barrier_light (n + 2) = Green)"
    using s1_at2 lamp [of "n + 2"] by metis
  moreover have "\<not> (Barrier_light (n + 3) = Green)"
    using s1_at3 lamp [of "n + 3"] by metis
  ultimately have s2_at5: "Barrier_bell (n + 5) = True"
    by (rule Barrier_lower [where n = "n + 2", THEN meanwhile_at [where t = 3], unfolded time]) simp
  (* s3 at time 6, using Barrier_lower from time 2 *)
  have "\<not> (Barrier_light (n + 2) = Green)"
    using s1_at2 lamp [of "n + 2"] by metis
  moreover have "\<not> (Barrier_light (n + 3) = Green)"
    using s1_at3 lamp [of "n + 3"] by metis
  ultimately have s3: "Barrier_down (n + 6) = True"
    by (rule Barrier_lower [where n = "n + 2", THEN conjunct1, unfolded time])
  have "Barrier_bell (n + 4) = True"
    by (fact s2_at4)
  then have meanwhile: "\<forall>t \<in> {4..4 :: nat}. Barrier_bell (n + t) = True"
    by - (rule interval_start)
  have "Barrier_bell (n + 5) = True"
    by (fact s2_at5)
  then have meanwhile: "\<forall>t \<in> {4..5 :: nat}. Barrier_bell (n + t) = True"
    by - (rule interval_extend [OF meanwhile], simp)
  have "Barrier_down (n + 6) = True"
    by (fact s3)
  from this meanwhile show ?thesis
    by (rule conjI)
qed

theorem delivers:
  fixes n :: nat
    and g :: Frame
  assumes t: "Sensor_frame n = g \<and> valid g"
  shows "valid (Logic_frame (n + 3))"
proof -
  (* s1 at time 1, using Sensor_send from time 0 *)
  have "Sensor_frame n = g"
    using t by satx
  then have promised: "Sensor_sealed (n + 1) = seal g"
    by (rule Sensor_send)
  have s1: "Sensor_sealed (n + 1) = seal g \<and> valid g"
    using promised t by satx
  (* s2 at time 3, using Logic_read from time 1 *)
  have "Logic_sealed (n + 1) = seal g"
    using s1 radio [of "n + 1"] by metis
  then have promised: "Logic_frame (n + 3) = unseal (seal g)"
    by (rule Logic_read [where n = "n + 1", unfolded time])
  have s2: "valid (Logic_frame (n + 3))"
  proof -
    have "unseal (seal g) = g"
      by (rule Radio_inverse)
    then show ?thesis
      using promised s1 by metis
  qed
  show "valid (Logic_frame (n + 3))"
    by (fact s2)
qed

theorem tested:
  fixes n :: nat
  assumes t_at0: "Barrier_test n = True"
    and t_at1: "Barrier_test (n + 1) = True"
  shows "Barrier_ok (n + 2) = True"
proof -
  (* one of the alternatives is kept *)
  consider "\<And>n. Barrier_test n = True \<Longrightarrow> Barrier_ok (n + 1) = True"
      | "\<And>n. Barrier_test n = True \<Longrightarrow> Barrier_ok (n + 2) = True"
    by atomize_elim (fact Barrier_check)
  then show ?thesis
  proof cases
    assume Barrier_quick: "\<And>n. Barrier_test n = True \<Longrightarrow> Barrier_ok (n + 1) = True"
    (* s1 at time 2, using Barrier_quick from time 1 *)
    from t_at1 have s1: "Barrier_ok (n + 2) = True"
      by (rule Barrier_quick [where n = "n + 1", unfolded time])
    show "Barrier_ok (n + 2) = True"
      by (fact s1)
  next
    assume Barrier_slow: "\<And>n. Barrier_test n = True \<Longrightarrow> Barrier_ok (n + 2) = True"
    (* s1 at time 2, using Barrier_slow from time 0 *)
    from t_at0 have s1: "Barrier_ok (n + 2) = True"
      by (rule Barrier_slow)
    show "Barrier_ok (n + 2) = True"
      by (fact s1)
  qed
qed

(* Left out, because it is not proved: wish *)

end

end
