<msDescription/>
